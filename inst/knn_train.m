function clf = knn_train(F, labels, varargin)
    % KNN_TRAIN  Make a k-nearest-neighbour classifier.
    %
    %   clf = knn_train(F, labels)
    %   clf = knn_train(F, labels, name, value, ...)
    %
    % F has one row a sample. Labels may be numeric, logical, a char matrix or a cellstr.
    %
    % Options:
    %   'K'         Neighbours that vote (1).
    %   'Distance'  'euclidean' (default) or 'cosine'.
    %
    % Example:
    %   clf = knn_train([0 0; 0 1; 5 5; 6 5], {'low'; 'low'; 'high'; 'high'});
    %   knn_predict(clf, [4 4])
    %
    % See also knn_predict, lda_train, tensor_features.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'clf = knn_train(F, labels, ...)');
    predictor = mpstensor.predictors.knn();
    clf = predictor.train(F, labels, varargin{:});
end

%!assert(knn_train([0; 1], {'b', 'a'}).classes, {'a'; 'b'})
%!error <3 labels for 2 samples> knn_train([0; 1], 1:3)
%!error <options are K, Distance> knn_train([0; 1], 1:2, 'Neighbours', 1)
