function batches = window_batches(count, sample_size)
    % The numbers of so many windows, as a row of cells that are each cut and used at once.
    least_lifted_size = 1024;
    batches = mpstensor.data.blocks(count, max(prod(sample_size), least_lifted_size));
end
