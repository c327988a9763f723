function bench_retraining(~)
    fprintf('\nmps_round and mps_update on 2,000 images of COIL-100, at ranks [12 20 12]\n');
    print_figures('', 'time', 'anew', 'error', 'over anew', 'stated');
    X = double(load_coil().X(:, :, :, 1:2000));
    wanted = {'Ranks', [12, 20, 12]};
    anew = mps_train(X, wanted{:});
    train_anew = @() with_cores(@mps_train, X, wanted{:});

    [model, G] = mps_train(X, 0.9);
    [cut, H] = mps_round(model, G, wanted{:});
    seconds = median_seconds({@() with_cores(@mps_round, model, G, wanted{:}), train_anew}, 3);
    print_row('cut from epsilon 0.9', seconds, cut, H, X, anew);

    % Each batch is of objects that the model has not seen. The last update is the slowest.
    [model, G] = mps_train(X(:, :, :, 1:200), wanted{:});
    for first = 201:200:2000
        batch = X(:, :, :, first:first + 199);
        update = @() with_cores(@mps_update, model, G, batch);
        [model, G] = mps_update(model, G, batch);
    end
    print_row('the last 200 of ten', median_seconds({update, train_anew}, 3), model, G, X, anew);
end

function print_row(name, seconds, model, G, X, anew)
    measured = true_error(model, G, X);
    print_figures(name, '%.1f ms', 1e3 * seconds(1), '%.1f ms', 1e3 * seconds(2), '%.4f', ...
                  measured, '%.3f', measured / anew.relative_error, '%.4f', model.relative_error);
end
