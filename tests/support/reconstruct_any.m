function Y = reconstruct_any(model, cores)
    % The samples that the cores of an MPS, HOOI or MPCA model stand for.
    if strcmp(model.method, 'mps')
        Y = mps_reconstruct(model, cores);
    else
        Y = tucker_reconstruct(model, cores);
    end
end
