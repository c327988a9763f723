function dim = sample_dim_of(X, dim)
    % The dimension along which an array's samples lie: 'SampleDim', or the last if that is [].
    if isempty(dim)
        dim = ndims(X);
    elseif dim > ndims(X) + 1
        error('mpstensor:option', '''SampleDim'' is %d, but X is %s', dim, ...
              mpstensor.size_text(size(X)));
    end
end
