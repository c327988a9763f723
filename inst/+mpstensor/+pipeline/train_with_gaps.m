function [model, cores] = train_with_gaps(method, X, varargin)
    % What mps_train, hooi_train and mpca_train do with 'Missing', 'fill': the samples are
    % completed, and the method is trained on those. The trainer has checked the options.
    inputs = mpstensor.files.training_call(X, varargin, false);
    X = inputs{1};
    inputs(1) = [];
    [~, pairs] = mpstensor.internal.positional(inputs, 1);
    is_distributed = isequal(mpstensor.internal.option_in(pairs, 'Distributed'), true);
    pairs = mpstensor.data.with_sample_dim(X, pairs);
    sample_dim = full(double(mpstensor.internal.option_in(pairs, 'SampleDim')));
    work = @() fill_and_train(method, X, sample_dim, inputs, is_distributed);
    [model, cores] = mpstensor.internal.together(is_distributed, work);
end

function [model, cores] = fill_and_train(method, X, sample_dim, inputs, is_distributed)
    if iscell(X)
        mpstensor.data.check_array(X, 'X');
    end
    dataset = mpstensor.data.dataset(X, sample_dim, true, is_distributed);
    filled = mpstensor.pipeline.fill_dataset(dataset, 0, false);
    order = numel(dataset.sample_size);
    as_source = @(stream) mpstensor.data.make_source(stream.read, numel(stream.rows), ...
                                                     dataset.sample_size, stream.memory);

    samples = filled.X;
    if isstruct(X) || is_distributed
        samples = as_source(filled.stream);
    end
    [model, cores] = feval([method '_train'], samples, inputs{:}, 'Missing', 'error', ...
                           'SampleDim', order + 1);

    % The noise is what the model leaves of an entry, or at least what the filler did.
    plugin = mpstensor.internal.plugin('methods', method);
    columns = reshape(cores, size(plugin.features(model, []), 2), []);
    if is_distributed
        columns = mpstensor.internal.stack_processes(sqrt(sum(columns.^2, 2))')' * ...
                  sqrt(mpstensor.internal.cluster('sum', 1) / model.sample_count);
    end
    share_lost = model.relative_error^2 / max(1 - model.relative_error^2, eps);
    model = mpstensor.pipeline.add_gap_prior(model, columns, 0);
    noise = norm(model.feature_deviations) * sqrt(share_lost / prod(dataset.sample_size));
    model.noise_deviation = max(noise, filled.input.filler.noise_deviation);

    % A training sample's core is its projection, as it would be later.
    unfilled = as_source(dataset.stream);
    cores = mpstensor.pipeline.project_with_gaps(model, unfilled);
end
