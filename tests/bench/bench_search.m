function bench_search(python)
    fprintf('\ntensor_fit: its time, and the others'' over it\n');
    print_figures('', 'tensor_fit', 'scikit-learn', 'no lift');
    for name = {'usps', 'yaleb', 'eth80', 'natops', 'fsdd', 'indian_pines', 'eeg_a', 'eeg_b', ...
                'eeg_c'}
        data = suite_set(name{1});
        fit = @(varargin) tensor_fit(data.X, data.labels, data.options{:}, varargin{:});
        ours = median_seconds({fit, @() fit('Lift', 'none')}, 2);
        peer = run_rival(python, 'pca_svm', rmfield(data, 'options'));
        print_figures(name{1}, '%.2f s', ours(1), '%.1fx', peer.seconds / ours(1), ...
                      '%.2f s', ours(2));
    end

    faces = suite_set('yaleb');
    for side = [32, 8]
        X = mpstensor.resize_image(faces.X(:, :, 1:200), [side, side]);
        ours = median_seconds({@() quiet_fit(X, faces.labels(1:200)), ...
                               @() quiet_fit(X, faces.labels(1:200), 'Lift', 'none')}, 2);
        print_figures(sprintf('200 faces of %dx%d', side, side), '%.2f s', ours(1), '-', ...
                      '%.2f s', ours(2));
    end
end
