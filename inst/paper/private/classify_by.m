function classify = classify_by(name)
    % The paper's two classifiers, as functions of training features, labels and test features.
    if strcmp(name, '1-NN')
        classify = @(F, labels, T) knn_predict(knn_train(F, labels), T);
    else
        classify = @(F, labels, T) lda_predict(lda_train(F, labels), T);
    end
end
