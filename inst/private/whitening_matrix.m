function W = whitening_matrix(scatter, shrinkage)
    % F * W has the identity as its shrunk within-class covariance.
    U = shrunk_cholesky(scatter.covariance, shrinkage, scatter.variance);
    W = (U \ full(eye(size(U)))) / scatter.unit;
end
