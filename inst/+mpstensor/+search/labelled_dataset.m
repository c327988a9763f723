function dataset = labelled_dataset(X, labels, options, origin)
    % The checked samples, labels and groups of tensor_fit and tensor_crossval.
    if ~options.Distributed
        mpstensor.data.check_label_count(labels, X, options.SampleDim);
    end
    dataset = mpstensor.data.dataset(X, options.SampleDim, strcmp(options.Missing, 'fill'), ...
                                     options.Distributed);
    if iscell(X)
        dataset = trim_if_sounds(dataset, options.Rate);
    end
    own_count = sum(cellfun('length', dataset.stream.rows));
    dataset.task = options.scope.task;
    dataset = dataset.task.label(dataset, labels, own_count, options);
    dataset.group = read_groups(own_count, dataset.stream.count, options);

    % A source's were taken as it was checked.
    if ~isstruct(X) && own_count > 0
        dataset.prints = mpstensor.data.sample_prints(dataset.X, dataset.sample_size);
    end
    if options.Distributed
        dataset.prints = mpstensor.internal.stack_processes(dataset.prints);
    elseif nargin > 3
        dataset.origin = origin;
    end
end

function dataset = trim_if_sounds(dataset, rate)
    input = dataset.input;
    sizes = dataset.sample_size;
    facts = struct('rate', rate, 'step_count', sizes(end), 'channel_count', prod(sizes(1:end - 1)));
    if mpstensor.data.is_sound(facts)
        sounds = mpstensor.data.without_silence(dataset.X, sizes);
        dataset = mpstensor.data.dataset(sounds, input.sample_dim, true, false);
        dataset.input.time_mode = input.time_mode;
        dataset.input.trims_silence = true;
    end
end

function group = read_groups(own_count, count, options)
    is_given = ~isempty(options.Groups);
    if options.Distributed
        is_given = any(mpstensor.internal.stack_processes(double(is_given)));
    end
    group = zeros(count, 0);
    if ~is_given
        return
    end

    try
        group = mpstensor.data.labels_across_processes(options.Groups, own_count, ...
                                                       options.Distributed);
    catch failure
        error(failure.identifier, 'in ''Groups'', %s', failure.message);
    end
    if max(group) < 2
        error('mpstensor:option', 'cross-validation needs at least 2 ''Folds'' and 2 ''Groups''');
    end
end
