function [model, F] = ttpca_train(X, varargin)
    % TTPCA_TRAIN  Uncentred MPS, then PCA of the vectorised cores.
    %
    %   [model, F] = ttpca_train(X, epsilon, p)
    %   [model, F] = ttpca_train(X, epsilon, p, name, value, ...)
    %
    % X is an array with the samples last, or a tensor_source. `epsilon` is the MPS threshold
    % (0.9). F has one row a sample, with the `p` leading components (all), or as many as the
    % cores span, which is at most the number of samples less one.
    %
    % The options are those of mps_train. The model has the fields of an MPS model, and
    % `core_mean`, `components` (one a column) and `component_values` (their singular values).
    %
    % Example:
    %   [model, F] = ttpca_train(rand(8, 8, 3, 40), 0.8, 5);
    %   size(F)
    %
    % See also tensor_features, mps_train.
    mpstensor.internal.check_inputs(nargin, 1, Inf, '[model, F] = ttpca_train(X, epsilon, p, ...)');
    method = mpstensor.methods.ttpca();
    inputs = mpstensor.files.training_call(X, varargin, false);
    if nargout > 1
        [model, F] = method.public_train(inputs{:});
    else
        model = method.public_train(inputs{:});
    end
end

%!assert(size(ttpca_train(rand(4, 5, 6), 1, 50).components, 2), 5)
%!error <p is 1.5> ttpca_train(rand(4, 5, 6), 1, 1.5)
