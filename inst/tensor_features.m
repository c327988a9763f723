function F = tensor_features(model, Y, varargin)
    % TENSOR_FEATURES  The feature matrix of some samples, for a model of any method.
    %
    %   F = tensor_features(model, Y)
    %   F = tensor_features(model, Y, 'SampleDim', d)
    %
    % F has one row a sample. Y is an array or a tensor_source. MPS and HOOI features are the
    % vectorised cores; MPCA's stand in the model's `order`, best first.
    %
    % Options:
    %   'SampleDim'  Where the samples lie in Y (last).
    %   'Missing'    As in mps_project, for the methods that have it.
    %
    % Example:
    %   X = rand(8, 8, 3, 40);
    %   model = mps_train(X, 0.5);
    %   size(tensor_features(model, X))
    %
    % See also mps_train, hooi_train, mpca_train, ttpca_train, rumlda_train, csp_train.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'F = tensor_features(model, Y, ...)');
    method = mpstensor.internal.plugin_of(model, 'methods');
    if mpstensor.data.is_loaded(Y)
        Y = Y.X;
    end
    options = mpstensor.data.with_sample_dim(Y, varargin);
    F = method.features(model, Y, options{:});
end

%!shared X
%! X = reshape(sin((1:1200) .^ 2), 4, 5, 6, 10);
%!test
%! [model, G] = mps_train(X, 1);
%! assert(tensor_features(model, X(:, :, :, 3)), reshape(G(:, :, 3), 1, []), 1e-12);
%! assert(mps_reconstruct(model, G), X, 1e-12);
%!test
%! [model, R] = hooi_train(X, 1);
%! assert(tensor_features(model, X), reshape(R, [], 10)', 1e-12);
%! assert(tucker_reconstruct(model, R), X, 1e-12);
%!assert(issorted(-var(tensor_features(mpca_train(X, 80), X))))
%!error <5x4x6.*4x5x6> tensor_features(mps_train(X), ones(5, 4, 6))
