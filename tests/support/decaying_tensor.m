function X = decaying_tensor(sizes)
    % Random samples whose spectra decay in every mode, as real data's do. The samples are last.
    X = randn(sizes);
    for n = 1:numel(sizes) - 1
        [Q, ~] = qr(randn(sizes(n)));
        X = times_mode(X, Q ./ (1:sizes(n)), n);
    end
end
