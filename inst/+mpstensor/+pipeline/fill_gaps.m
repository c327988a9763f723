function Y = fill_gaps(input, Y)
    % A fit's checked samples with their gaps filled, if it was trained to fill them. A sequence is
    % filled at the usual length, and its gaps get those values stretched back.
    if isempty(input.filler)
        return
    end
    mps_project(input.filler, [], 'Missing', 'error'); % refuses a damaged filler
    if ~iscell(Y)
        Y = fill_array(input.filler, Y);
        return
    end

    sizes = input.sample_size;
    with_gaps = find(cellfun(@(y) any(isnan(y(:))), Y));
    resampled = mpstensor.data.resample(Y(with_gaps), sizes);
    filled = fill_array(input.filler, resampled);
    for i = 1:numel(with_gaps)
        y = Y{with_gaps(i)};
        own_size = [sizes(1:end - 1), size(y, numel(sizes))];
        stretched = mpstensor.data.resample({mpstensor.data.take(filled, sizes, i)}, own_size);
        y(isnan(y)) = stretched(isnan(y));
        Y{with_gaps(i)} = y;
    end
end

function Y = fill_array(filler, Y)
    takes_roots = mpstensor.internal.check_field(filler, 'takes_roots', [1, 1]);
    gaps = isnan(Y);
    if ~any(gaps(:))
        return
    end
    Y = double(Y);
    known = Y;
    if takes_roots
        known = sign(Y) .* sqrt(abs(Y));
    end
    rebuilt = mps_reconstruct(filler, mpstensor.pipeline.solve_cores(filler, known, gaps));
    if takes_roots
        rebuilt = rebuilt .* abs(rebuilt);
    end
    Y(gaps) = rebuilt(gaps);
end
