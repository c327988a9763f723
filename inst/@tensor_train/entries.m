function values = entries(t, subscripts)
    % ENTRIES  Many entries of a tensor train at once.
    %
    %   values = entries(t, subscripts)
    %
    % `subscripts` has a row for each entry and a column for each mode. The values are a column.
    mpstensor.internal.check_inputs(nargin, 2, 2, 'values = entries(t, subscripts)');
    if ~(isnumeric(subscripts) && isreal(subscripts) && ismatrix(subscripts)) || ...
       size(subscripts, 2) ~= numel(t.cores)
        error('mpstensor:subscript', ...
              'the subscripts are %s; they must be a matrix with a column for each of %d modes', ...
              mpstensor.describe(subscripts), numel(t.cores));
    end
    values = mpstensor_core('train', 'entries', t.cores, full(double(subscripts)));
end
