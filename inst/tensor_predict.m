function [labels, scores] = tensor_predict(fit, Y, varargin)
    % TENSOR_PREDICT  Classify tensors with the result of tensor_fit.
    %
    %   [labels, scores] = tensor_predict(fit, Y)
    %   [labels, scores] = tensor_predict(fit, Y, 'SampleDim', d)
    %
    % Y is one sample, an array of samples or a tensor_source. `labels` has one row a sample, in
    % the type of the training labels. scores(i, j) is for class fit.classifier.classes(j): LDA's
    % probability, or k-NN's share of the votes.
    %
    % Options:
    %   'SampleDim'  Where the samples lie in Y (last).
    %
    % Example:
    %   fit = tensor_fit(cat(3, rand(8, 8, 20), rand(8, 8, 20) + 1), repelem([0 1], 20));
    %   [label, scores] = tensor_predict(fit, rand(8, 8))
    %
    % See also tensor_fit, success_rate.
    require_inputs(nargin, 2, Inf, '[labels, scores] = tensor_predict(fit, Y, ...)');
    check_fit(fit);
    F = tensor_features(fit.model, Y, varargin{:});
    check_field(fit.settings, 'features', @(x) any(x == 1:size(F, 2)), ...
                'at most what ''model'' gives');
    F = F(:, 1:fit.settings.features);
    if ~isempty(fit.whitening)
        F = F * check_field(fit, 'whitening', size(F, [2, 2]));
    end
    results = cell(1, max(nargout, 1));
    [results{:}] = feval([fit.classifier.method '_predict'], fit.classifier, F);
    labels = results{1};
    scores = results{end};
end

%!error <'method' is 'mps'> tensor_predict(mps_train(rand(2, 3)), [1; 2])
