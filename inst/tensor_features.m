function [F, files] = tensor_features(model, Y, varargin)
    % TENSOR_FEATURES  The feature matrix of some samples, for a model of any method or a fit.
    %
    %   F = tensor_features(model, Y)
    %   [F, files] = tensor_features(fit, Y)
    %   F = tensor_features(..., name, value, ...)
    %
    % F has one row a sample. Y is an array or a tensor_source. MPS and HOOI features are the
    % vectorised cores; MPCA's stand in the model's `order`, best first.
    %
    % For a fit, Y and `files` are as in tensor_predict. F is what the fit's classifiers see, after
    % lifts and whitening. If fit.weight is not 0, the plain pipeline's features come first. Those
    % of each of fit.members follow. For the plain cores, give fit.model, unless it is compact.
    %
    % Options:
    %   'SampleDim'  Where the samples lie in Y (last).
    %   'Missing'    As in mps_project, for the methods that have it.
    %   'BadFiles', 'Verbose'   For a fit, as in tensor_predict.
    %
    % Example:
    %   X = rand(8, 8, 3, 40);
    %   model = mps_train(X, 0.5);
    %   size(tensor_features(model, X))
    %
    % See also mps_train, hooi_train, mpca_train, ttpca_train, rumlda_train, csp_train, tensor_fit.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'F = tensor_features(model, Y, ...)');
    if isscalar(model) && isfield(model, 'method') && isequal(model.method, 'fit')
        fit = mpstensor.pipeline.prepare_fit(model);
        table = mpstensor.files.option_rows('SampleDim', 'BadFiles', 'Verbose');
        options = mpstensor.parse_options(varargin, table);
        work = @(samples) mpstensor.pipeline.in_parts(@side_by_side, fit, samples, options.Verbose);
        [given, F] = mpstensor.pipeline.for_new_samples(fit, Y, options, work);
        files = given.files;
        return
    end

    method = mpstensor.internal.plugin_of(model, 'methods');
    if mpstensor.data.is_loaded(Y)
        Y = Y.X;
    end
    options = mpstensor.data.with_sample_dim(Y, varargin);
    F = method.features(model, Y, options{:});
    files = cell(0, 1);
end

function F = side_by_side(fit, Y)
    Y = mpstensor.pipeline.fill_gaps(fit.input, Y);
    parts = arrayfun(@(pipeline) {pipeline.features(Y)}, fit.pipelines);
    F = [parts{:}];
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
%!demo
%! % Sixteen features of each picture go far to tell the garments apart.
%! shop = load(fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat'));
%! model = mps_train(shop.X, 'Ranks', 4);
%! clf = lda_train(tensor_features(model, shop.X), shop.labels);
%! plot_confusion(lda_predict(clf, tensor_features(model, shop.test_X)), shop.test_labels);
