function bench_files(~)
    % 100 files of 8-bit samples, which take 1 GB of disk.
    sizes = [128, 88, 20, 46];
    X = smooth_bytes(sizes);
    for i = 1:100
        mpstensor.write_file(sprintf('part%d.mat', i), struct('X', circshift(X, i, 2)));
    end
    fprintf('\nmps_train from files, centred, every bond 6\n');
    print_figures('', 'as doubles', 'time', 'peak memory', 'ratio');
    row = @(name, files, found, ratio) ...
          print_figures(name, '%.1f GB', 8e-9 * files * prod(sizes), '%.2f s', found(1), ...
                        '%.0f MB', found(2) / 1e6, '%.2f', ratio);
    few = measure_apart(octave_command('train_files(10, false);'));
    many = measure_apart(octave_command('train_files(100, false);'));
    row('10 files', 10, few, NaN);
    row('100 files', 100, many, many(1) / few(1));
    if exist('mpstensor_mpi', 'file') == 3
        one = measure_apart(mpi_command(1, 'train_files(100, true);'));
        two = measure_apart(mpi_command(2, 'train_files(100, true);'));
        assert(two(3), many(3), 1e-9);
        row('1 process of 1 thread', 100, one, NaN);
        row('2 processes of 1 thread', 100, two, one(1) / two(1));
    end
end
