function bench_threshold(~)
    fprintf('\nmps_train at epsilon 0.9: its time, and the others'' over it\n');
    print_figures('', 'ranks', 'mps_train', 'Gram + eig', 'svd');
    cases = {'COIL-100', @() getfield(load_coil(), 'X')
             'USF gait 32x22x10', @() getfield(load_gait([], 'Probes', 'A'), 'X')
             'EYFB shape, decaying', @() smooth_bytes([73, 55, 64, 140])
             'GAIT shape, decaying', @() smooth_bytes([128, 88, 20, 731])};
    for each = cases'
        try
            X = double(each{2}());
        catch failure
            assert(failure.identifier, 'mpstensor:noData');
            print_figures(each{1}, 'no data');
            continue
        end
        t = compare_mps(X, {0.9}, threshold_rule(0.9), {});
        model = mps_train(X, 0.9, 'Center', false);
        print_figures(each{1}, mat2str(model.ranks), '%.0f ms', 1e3 * t(1), ...
                      '%.1fx', t(2) / t(1), '%.0fx', t(3) / t(1));
    end
end
