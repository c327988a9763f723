function train_files(count, distributed)
    % Prints the median time, the peak memory and the error of a training on the first files.
    [rank, processes] = deal(0, 1);
    if distributed
        [rank, processes] = tensor_mpi();
    end
    files = arrayfun(@(i) sprintf('part%d.mat', i), rank + 1:processes:count, ...
                     'UniformOutput', false);
    seconds = zeros(1, 5);
    for i = 1:numel(seconds)
        start = tic();
        [model, ~] = mps_train(tensor_source(files, 'Verbose', false), 'Ranks', 6, ...
                               'Distributed', distributed);
        seconds(i) = toc(start);
    end
    if rank == 0
        fprintf('figures: %g %g %.15g\n', median(seconds), process_memory('VmHWM'), ...
                model.relative_error);
    end
end
