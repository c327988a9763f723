function C = cores(t)
    % CORES  The cores of a tensor train, as a cell of r(k) x n(k) x r(k+1) arrays.
    %
    %   C = cores(t)
    %
    % TT-Toolbox's cell2core, TensorLy and teneva take them as they are.
    C = t.cores;
end
