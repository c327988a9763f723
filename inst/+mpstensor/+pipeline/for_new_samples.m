function [given, varargout] = for_new_samples(fit, Y, options, work)
    % Checks new samples of any kind for a prepared fit, and calls work(Y), whose outputs have a row
    % a sample. A source is done batch by batch. For `options` and `given`, see
    % mpstensor.pipeline.read_new_samples; the options have Verbose too. If they have
    % `wants_test_part`, the training part of a set that comes split is left out of the work.
    varargout = cell(1, nargout - 1);
    if mpstensor.data.is_windows(Y)
        Y = setfield(mpstensor.files.blank_loaded(), 'X', Y);
    end
    if mpstensor.data.is_loaded(Y) && mpstensor.data.is_windows(Y.X)
        [given, varargout{:}] = for_windows(fit.input, Y, options, work);
        return
    elseif ~mpstensor.data.is_source(Y)
        [Y, given] = mpstensor.pipeline.read_new_samples(fit.input, Y, options);
        if isfield(options, 'wants_test_part') && any(given.is_test)
            count = mpstensor.data.count_of(Y, fit.input.sample_size);
            is_test = mpstensor.data.some_labels(given.is_test, 1:count, count, 'marks of is_test');
            Y = mpstensor.data.take(Y, fit.input.sample_size, find(is_test));
        end
        [varargout{:}] = work(Y);
        return
    end

    if ~options.Verbose
        Y.verbose = false;
    end
    origin = mpstensor.files.origin_of(Y);
    given = struct('files', {reshape(origin.files, [], 1)}, 'labels', [], 'groups', ...
                   {origin.groups}, 'is_test', [], 'names', [], 'notes', {origin.notes}, ...
                   'skipped', origin.skipped, 'windows', []);
    sample_dim = mpstensor.data.source_sample_dim(Y, options.SampleDim);

    % A batch of three grey samples is no colour picture, and a batch is no path.
    if isempty([sample_dim, fit.input.sample_dim, fit.input.stored_dim])
        sample_dim = numel(fit.input.sample_size) + ~fit.input.is_complex;
    end
    options.SampleDim = sample_dim;
    checked = @(batch) mpstensor.data.check_array(batch, 'it', true);
    read = @(batch) mpstensor.pipeline.read_new_samples(fit.input, checked(batch), options);
    [varargout{:}] = mpstensor.data.map_batches(@(batch) work(read(batch)), Y);
end

function [given, varargout] = for_windows(input, data, options, work)
    source = data.X;
    if isfield(options, 'wants_test_part') && any(data.is_test)
        source = mpstensor.data.some_windows(source, find(data.is_test));
    end
    source.verbose = options.Verbose;
    [~, given] = mpstensor.pipeline.read_new_samples(input, setfield(data, 'X', []), ...
                                                     struct('SampleDim', []));
    given.windows = source.windows;

    cut = @(rows) mpstensor.data.take(source, source.sample_size, rows);
    check = mpstensor.pipeline.window_checker(input, cut, size(source.windows.centres, 1));
    [varargout{1:nargout - 1}] = mpstensor.data.map_batches(@(batch) work(check(batch)), source);
end
