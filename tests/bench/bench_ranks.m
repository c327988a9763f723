function bench_ranks(python)
    fprintf('\nmps_train, every bond 6: its time, that over the floor, and the others'' over it\n');
    print_figures('', 'mps_train', '/ floor', 'Gram + eig', 'svd', 'TensorLy');
    for shape = paper_shapes()
        X = double(smooth_bytes(shape{2}));
        t = compare_mps(X, {'Ranks', 6}, @(~) 6, {best_floor(X, 6, true)});
        [model, G] = mps_train(X, 'Ranks', 6, 'Center', false);
        peer = time_peer(python, 'tensorly_mps', X, G, model.ranks, model.right);
        print_figures(shape{1}, '%.1f ms', 1e3 * t(1), '%.2f', t(1) / t(4), ...
                      '%.1fx', t(2) / t(1), '%.0fx', t(3) / t(1), '%.0fx', peer / t(1));
    end
end
