function sizes = core_size(model)
    % The size of one core of an MPS, TTPCA, HOOI or MPCA model.
    sizes = model.ranks;
    if isfield(model, 'left')
        bonds = [1, model.ranks, 1];
        sizes = bonds(numel(model.left) + [1, 2]);
    end
end
