function [model, F] = csp_train(E, varargin)
    % CSP_TRAIN  Common spatial patterns of EEG trials.
    %
    %   [model, F] = csp_train(E, labels, n)
    %   [model, F] = csp_train(E, labels, n, 'SampleDim', d)
    %
    % E is an array of band-passed trials, channel x time x trial. The `n` filters (4) come in
    % pairs from the two ends of the spectrum; an odd one out is the more extreme of its pair.
    % With more than two classes each stands against the rest, and they take turns to give their
    % most extreme filter (two each). The channels' units do not matter.
    %
    % More filters than the channels span are clamped, with a warning. F has one row a trial: the
    % logarithm of each filter's share of the variance. Later trials may have any length.
    %
    % Options:
    %   'SampleDim'  Where the trials lie (last).
    %
    % The model has `filters` (one a column) and `eigenvalues`, the share of each filter's variance
    % that the first class has, or with more than two the filter's own class.
    %
    % Example:
    %   E = randn(4, 100, 20);
    %   E(1, :, 1:10) = 3 * E(1, :, 1:10);
    %   [model, F] = csp_train(E, repelem(1:2, 10), 2);
    %   model.eigenvalues
    %
    % See also tensor_features, lda_train.
    usage = '[model, F] = csp_train(E, labels, n, ...)';
    mpstensor.internal.check_inputs(nargin, 1, Inf, usage);
    inputs = mpstensor.files.training_call(E, varargin, true);
    mpstensor.internal.check_inputs(numel(inputs), 2, Inf, usage);
    method = mpstensor.methods.csp();
    [model, F] = method.public_train(inputs{:});
end

%!assert(size(csp_train(rand(4, 50, 6), [1, 1, 1, 2, 2, 2], 2).filters), [4, 2])
%!assert(size(csp_train(rand(4, 50, 3), 1:3).filters), [4, 6])
%!error <two classes> csp_train(rand(4, 50, 3), [1, 1, 1])
