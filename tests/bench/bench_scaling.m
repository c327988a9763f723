function bench_scaling(~)
    fprintf('\nmps_train, centred, bonds up to 6, each in a process of its own\n');
    print_figures('', 'time', '1 thread /', '/ at K/10', 'data', 'extra memory', 'at K/10', ...
                  'for uint8');
    others = {'order 6', 'order 16', 'few large', 'a million small'
              [8, 8, 8, 6, 6, 6, 200], [repmat(2, 1, 16), 300], [512, 512, 24, 10], [8, 8, 1e6]};
    for shape = [paper_shapes(), others]
        sizes = shape{2};
        job = @(count, kind) octave_command(sprintf('train_random(%s, ''%s'');', ...
                                                    mat2str([sizes(1:end - 1), count]), kind));
        whole = measure_apart(job(sizes(end), 'double'));
        alone = measure_apart(['OMP_NUM_THREADS=1 ' job(sizes(end), 'double')]);
        tenth = measure_apart(job(ceil(sizes(end) / 10), 'double'));
        bytes = measure_apart(job(sizes(end), 'uint8'));
        print_figures(shape{1}, '%.0f ms', 1e3 * whole(1), '%.2f', alone(1) / whole(1), ...
                      '%.1f', whole(1) / tenth(1), '%.0f MB', 8e-6 * prod(sizes), ...
                      '%.0f MB', whole(2) / 1e6, '%.0f MB', tenth(2) / 1e6, ...
                      '%.0f MB', bytes(2) / 1e6);
    end
end
