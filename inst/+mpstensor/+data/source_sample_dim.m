function sample_dim = source_sample_dim(source, given)
    % Where the samples lie in a source's batches: as `given`, or else as the source knows, or [].
    sample_dim = given(given > 0);
    if ~isempty(sample_dim) || ~isfield(source, 'sample_dim') || isempty(source.sample_dim)
        return
    elseif isequaln(source.sample_dim, NaN)
        error('mpstensor:ambiguousData', ['%s has a label for each row and for each column, so ' ...
                                          'say where its samples lie with ''SampleDim'''], ...
              mpstensor.data.batch_name(source, 1));
    end
    sample_dim = mpstensor.check_value('the source''s sample_dim', source.sample_dim, 'size');
    if sample_dim > 64
        error('mpstensor:option', '''SampleDim'' is %d; an array has at most 64 dimensions', ...
              sample_dim);
    end
end
