function varargout = in_parts(work, fit, Y, is_verbose)
    % The outputs of work(fit, Y), which have a row a sample. Many samples are done in up to 20
    % parts, so that there is progress to show. Each call has a cost, so a part is not very small.
    count = mpstensor.data.count_of(Y, fit.input.sample_size);
    least = min(max(ceil(2^20 / prod(fit.input.sample_size)), 16), 512);
    step = least * max(ceil(count / least / 20), 1);
    if count <= step
        [varargout{1:nargout}] = work(fit, Y);
        return
    end

    parts = cell(ceil(count / step), nargout);
    meter = mpstensor.progress('samples', count, is_verbose);
    for i = 1:size(parts, 1)
        rows = (i - 1) * step + 1:min(i * step, count);
        [~, release] = mpstensor.network.memo(); % so that all pipelines share a network's run
        [parts{i, :}] = work(fit, mpstensor.data.take(Y, fit.input.sample_size, rows));
        clear('release');
        meter = mpstensor.progress(meter, rows(end));
    end
    varargout = arrayfun(@(j) {cat(1, parts{:, j})}, 1:nargout);
end
