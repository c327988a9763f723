function values = plain_entries(cores, subscripts)
    % Entries of a tensor train, each as its own product of slices.
    values = zeros(size(subscripts, 1), 1);
    for row = 1:numel(values)
        x = 1;
        for k = 1:numel(cores)
            core = cores{k};
            x = x * reshape(core(:, subscripts(row, k), :), numel(x), []);
        end
        values(row) = x;
    end
end
