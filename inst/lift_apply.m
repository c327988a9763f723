function Z = lift_apply(lift, Y, varargin)
    % LIFT_APPLY  Lift some samples.
    %
    %   Z = lift_apply(lift, Y)
    %   Z = lift_apply(lift, Y, 'SampleDim', d)
    %
    % Y is one sample, an array of samples or a cell of sequences, and Z has the lifted samples
    % last. 'covariance' and 'convolutions' take sequences of any length as they are; the other
    % lifts resample those of a cell. For a tensor_source, Z is a source too, whose batches are
    % lifted as they are read.
    %
    % Options:
    %   'SampleDim'  Where the samples lie in Y (last).
    %
    % Example:
    %   lift = lift_train(randn(4, 200, 10), 'covariance', 'Rate', 100);
    %   size(lift_apply(lift, randn(4, 200, 3)))
    %
    % See also lift_train.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'Z = lift_apply(lift, Y, ...)');
    kind = mpstensor.pipeline.check_lift(lift);
    options = mpstensor.parse_options(mpstensor.data.with_sample_dim(Y, varargin), ...
                                      {'SampleDim', [], 'size'});
    sample_size = lift.sample_size;
    order = numel(sample_size);

    if mpstensor.data.is_source(Y) && ~mpstensor.data.is_windows(Y)
        mpstensor.data.open_source(Y, 1, false);
        read = @(i) lift_apply(lift, Y.read(i), 'SampleDim', options.SampleDim);
        Z = tensor_source(read, Y.batch_count, 'SampleSize', ...
                          mpstensor.pipeline.lifted_size(lift), ...
                          'Memory', Y.memory, 'Verbose', Y.verbose);
        Z.files = Y.files;
        return
    elseif iscell(Y)
        time_mode = order;
        if isfield(lift, 'time_mode') && isnumeric(lift.time_mode) && ...
           any(lift.time_mode(:) == 1:order)
            time_mode = lift.time_mode(1);
        end
        Y = mpstensor.data.read_sequences(Y, false, sample_size, time_mode);
    else
        if kind.takes_any_length(lift) && isempty(options.SampleDim) && ~isempty(Y) && order > 1
            sample_size(end) = size(Y, order);
        end
        Y = mpstensor.data.samples_of_size(Y, sample_size, options.SampleDim, 'Y');
        mpstensor.data.check_finite(Y, order + 1);
    end
    Z = double(mpstensor.pipeline.apply_lift(lift, Y));
end

%!error <5x4.*4x5> lift_apply(lift_train(rand(4, 5, 6), 'none'), rand(5, 4))
