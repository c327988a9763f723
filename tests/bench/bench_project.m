function bench_project(~)
    fprintf('\nmps_project, centred, every bond 6\n');
    print_figures('', 'batch', '/ its dgemm', 'one sample');
    for shape = paper_shapes()
        X = double(smooth_bytes(shape{2}));
        model = mps_train(X, 'Ranks', 6);
        sample = X(:, :, :, 1);
        t = median_seconds({@() mps_project(model, X), best_floor(X, 6, false), ...
                            @() project_often(model, sample, 200)}, 5);
        print_figures(shape{1}, '%.1f ms', 1e3 * t(1), '%.2f', t(1) / t(2), ...
                      '%.0f us', 1e6 * t(3) / 200);
    end
end

function project_often(model, sample, count)
    for i = 1:count
        mps_project(model, sample);
    end
end
