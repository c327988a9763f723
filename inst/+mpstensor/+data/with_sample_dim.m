function pairs = with_sample_dim(Y, pairs)
    % Options that say where the samples lie, if Y is a source that knows and they do not.
    if mpstensor.data.is_source(Y) && ~any(strcmpi(pairs(1:2:end), 'SampleDim'))
        sample_dim = mpstensor.data.source_sample_dim(Y, []);
        if ~isempty(sample_dim)
            pairs = [{'SampleDim', sample_dim}, pairs];
        end
    end
end
