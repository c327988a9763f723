function fold = whiten_fold(fold, shrinkage)
    % A shrinkage of NaN is no whitening, and one of 1 is a mere change of scale.
    if isnan(shrinkage)
        return
    elseif shrinkage < 1
        W = mpstensor.algebra.whitening_matrix(fold.scatter, shrinkage);
    else
        W = 1 / sqrt(fold.scatter.variance) / fold.scatter.unit;
    end
    fold.train = fold.train * W;
    fold.test = fold.test * W;
end
