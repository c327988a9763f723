function X = check_array(X, name, allows_complex)
    % Refuses what is not a real array, and makes a sparse one full. What load_tensors returns
    % stands for all its samples, and windows are cut.
    if isstruct(X) && mpstensor.data.is_loaded(X)
        X = X.X;
    end
    if isstruct(X) && mpstensor.data.is_windows(X)
        count = size(X.windows.centres, 1);
        mpstensor.internal.check_room(16 * count * prod(X.sample_size), 'cutting all the windows');
        X = mpstensor.data.take(X, X.sample_size, 1:count);
    end
    if mpstensor.data.is_source(X)
        error('mpstensor:sourceNotAllowed', ...
              '%s is a tensor_source, which this function cannot take; it needs an array', name);
    elseif ~(isnumeric(X) || islogical(X)) || (~isreal(X) && (nargin < 3 || ~allows_complex))
        error('mpstensor:dataClass', ...
              '%s is %s (class %s); it must be a real double, single, logical or integer array', ...
              name, mpstensor.describe(X), class(X));
    elseif issparse(X)
        mpstensor.internal.check_room(8 * prod(size(X)));
        X = full(X);
    end
end
