function relative = true_error(model, cores, X)
    % What a model's relative_error claims to be.
    X = double(X);
    residual = reconstruct_any(model, cores) - X;
    if ~isempty(model.mean)
        X = X - model.mean;
    end
    relative = norm(residual(:)) / norm(X(:));
end
