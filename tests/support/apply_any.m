function result = apply_any(model, X)
    % The features or the scores that a model of any kind gives for samples of two modes.
    switch model.method
        case {'knn', 'lda'}
            [~, result] = feval([model.method '_predict'], model, reshape(X, [], size(X, 3))');
        case 'fit'
            [~, result] = tensor_predict(model, X);
        case 'crossval'
            result = model.confusion;
        otherwise
            result = tensor_features(model, X);
    end
end
