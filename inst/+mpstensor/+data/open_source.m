function [facts, sample_size, peeked] = open_source(source, sample_dim, find_size)
    % Checks a source. `facts` has its batch count, memory, verbosity and sample dimension (0 for
    % the last). With find_size, reads batches until the sample size is clear.
    if ~mpstensor.data.is_source(source)
        error('mpstensor:dataClass', ...
              ['the data are %s; they must be a real double, single, logical or integer array, ' ...
               'or a tensor_source'], mpstensor.describe(source));
    end
    facts = [mpstensor.check_value('the source''s batch_count', source.batch_count, 'count'), ...
             mpstensor.check_value('the source''s memory', source.memory, 'amount'), ...
             mpstensor.check_value('the source''s verbose', source.verbose, 'flag'), 0];
    facts(4) = max([mpstensor.data.source_sample_dim(source, sample_dim), 0]);

    sample_size = [];
    peeked = {};
    if ~isempty(source.sample_size)
        sample_size = mpstensor.check_value('the source''s sample_size', source.sample_size, ...
                                            'sizes');
    elseif find_size
        [sample_size, peeked] = peek(source, facts(4));
    end
    if numel(sample_size) > 63 || prod(sample_size) > 1e15
        error('mpstensor:tooLarge', 'a sample of %s is too large', ...
              mpstensor.size_text(sample_size));
    end
end

% A lone 4x5x6 sample looks like six 4x5 samples. Only a batch of another size tells them apart.
function [sample_size, peeked] = peek(source, sample_dim)
    most_elements = 4e6;
    peeked = {};
    sizes = [];
    elements = 0;
    while numel(peeked) < source.batch_count && elements < most_elements
        batch = read_numbers(source, numel(peeked) + 1);
        peeked{end + 1} = batch;
        elements = elements + numel(batch) + 1000 * ~isempty(sizes);

        has_no_size = isempty(batch) && ~all(size(batch, 1:ndims(batch) - 1));
        if has_no_size || isequal(size(batch), sizes)
            continue
        elseif isempty(sizes)
            sizes = size(batch);
            continue
        end

        % The earlier batches were lone samples if this one has more of their size.
        padded = [sizes, ones(1, ndims(batch) - numel(sizes) - 1)];
        if isequal(size(batch, 1:ndims(batch) - 1), padded)
            sizes = size(batch);
        elseif sample_dim == 0
            peeked = refuse_sequences(source, peeked);
        end
        break
    end

    sample_size = sizes;
    if sample_dim == 0
        sample_size = sizes(1:end - 1);
    elseif sample_dim <= numel(sizes)
        sample_size(sample_dim) = [];
    end
end

function batch = read_numbers(source, index)
    batch = mpstensor.data.read_batch(source, index);
    if ~(isnumeric(batch) || islogical(batch))
        error('mpstensor:dataClass', '%s is %s; it must be a real numeric or logical array', ...
              mpstensor.data.batch_name(source, index), mpstensor.describe(batch));
    end
end

% Matrices of many different widths are more likely sequences than batches of vectors, and their
% steps must not be taken for samples unasked.
function peeked = refuse_sequences(source, peeked)
    is_wide = @() all(cellfun('ndims', peeked) == 2 & cellfun('size', peeked, 2) > 1);
    while is_wide() && numel(peeked) < min(source.batch_count, 12) && ...
          sum(cellfun('prodofsize', peeked)) < 4e6
        peeked{end + 1} = read_numbers(source, numel(peeked) + 1);
    end

    widths = cellfun('size', peeked, 2);
    if is_wide() && numel(unique(widths)) >= 5
        other = find(widths ~= widths(1), 1);
        error('mpstensor:sampleSize', ...
              ['%s is %s and %s is %s. If each is one sequence, give them to tensor_fit as a ' ...
               'cell; if each column is a sample, say so with ''SampleSize'', %d'], ...
              mpstensor.data.batch_name(source, 1), mpstensor.size_text(size(peeked{1})), ...
              mpstensor.data.batch_name(source, other), ...
              mpstensor.size_text(size(peeked{other})), size(peeked{1}, 1));
    end
end
