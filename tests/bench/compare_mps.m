function seconds = compare_mps(X, request, rule, more_calls)
    % The times of mps_train, the Gram version and the svd version, which must agree; then of any
    % more calls. All are uncentred and give the cores.
    [model, G] = mps_train(X, request{:}, 'Center', false);
    assert(model.left, 1);
    assert_near(abs(gram_mps(X, model.right, rule)), abs(G), 1e-6);
    start = tic();
    H = plain_mps(X, model.left, model.right, rule);
    by_svd = toc(start);
    assert_near(abs(H), abs(G), 1e-6);
    calls = [{@() with_cores(@mps_train, X, request{:}, 'Center', false), ...
              @() gram_mps(X, model.right, rule), ...
              @() plain_mps(X, model.left, model.right, rule)}, more_calls];
    timed = 1:numel(calls) ~= 3 | by_svd < 5;
    seconds(3) = by_svd;
    seconds(timed) = median_seconds(calls(timed), 5);
end
