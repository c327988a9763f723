function bench_scenes(~)
    cube = load(data_path('arrays', 'pines_cube.mat')).X;
    truth = load(data_path('scenes', 'pines_truth.mat')).truth;
    warning('off', 'mpstensor:overlap', 'local');
    warning('off', 'mpstensor:nearCopies', 'local');
    labelled = find(truth);
    some = labelled(mpstensor.shuffle(numel(labelled), 1));
    truth(some(2001:end)) = 0;

    fprintf('\nIndian Pines, 2,000 labelled pixels: the rate of a cross-validation\n');
    print_figures('', 'at random', 'by tiles', 'tiles');
    for side = [5, 9]
        data = tensor_windows(cube, [side, side, Inf], 'Labels', truth);
        by_hand = tensor_crossval(tensor_subset(data.X, 1:2000), data.labels, 'Verbose', false);
        print_figures(sprintf('%dx%d', side, side), '%.1f', by_hand.accuracy, '%.1f', ...
                      tensor_crossval(data, 'Verbose', false).accuracy, '%d', max(data.groups));
    end

    fprintf('\ntensor_map with 9x9 windows, and its scores\n');
    print_figures('', 'time', 'a pixel', 'more memory', 'the result', 'the process');
    file = [tempname() '.mat'];
    fit = quiet_fit(data);
    save('-binary', file, 'fit', 'cube');
    for copies = [1, 1; 2, 5]'
        code = sprintf(['load(''%s''); X = repmat(cube, %d, %d); start = tic(); ' ...
                        'bytes = extra_memory(@() nthargout(1:2, @tensor_map, fit, X, ' ...
                        '''Verbose'', false)); disp([''figures: '', ' ...
                        'num2str([toc(start), bytes, process_memory(''VmHWM'')])])'], file, copies);
        figures = measure_apart(octave_command(code));
        count = numel(truth) * prod(copies);
        print_figures(sprintf('%d pixels', count), '%.1f s', figures(1), ...
                      '%.0f us', 1e6 * figures(1) / count, '%.0f MB', figures(2) / 1e6, ...
                      '%.0f MB', 8 * count * (1 + numel(fit.classes)) / 1e6, ...
                      '%.0f MB', figures(3) / 1e6);
    end
    delete(file);
end
