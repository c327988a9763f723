function batch = first_batch(X)
    % An array itself, or the first batch of a source, to see its class by.
    batch = X;
    if mpstensor.data.is_source(X)
        mpstensor.data.open_source(X, 1, false);
        batch = [];
        if X.batch_count > 0
            batch = mpstensor.data.read_batch(X, 1);
        end
    end
end
