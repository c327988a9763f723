function bench_gaps(python)
    fprintf('\ntensor_complete, 30 %% missing: error over the mean''s; TensorLy''s time / ours\n');
    print_figures('', 'time', 'over ''mps''', 'error', 'TensorLy', 'its error', 'unaided', ...
                  'rate', 'with no gaps');
    ranks = struct('yaleb', [16, 16, 60; 24, 24, 100; 28, 28, 40], ...
                   'usps', [10, 10, 40; 14, 14, 30; 12, 12, 70]);
    for name = {'yaleb', 'usps'}
        data = suite_set(name{1});
        rand('state', 1);
        [truth, X, Y] = deal(double(data.X), double(data.X), double(data.Y));
        gaps = rand(size(X)) < 0.3;
        X(gaps) = NaN;
        Y(rand(size(Y)) < 0.3) = NaN;

        seconds = median_seconds({@() tensor_complete(X), ...
                                  @() tensor_complete(X, 'Method', 'mps')}, 3);
        filled = tensor_complete(X);
        by_mean = repmat(sum(truth .* ~gaps, 3) ./ sum(~gaps, 3), 1, 1, size(X, 3));
        ratio = norm(filled(gaps) - truth(gaps)) / norm(by_mean(gaps) - truth(gaps));
        peer = struct('seconds', NaN, 'error', NaN, 'unaided', NaN);
        if ~isempty(python)
            given = struct('truth', truth, 'known', uint8(~gaps), 'ranks', ranks.(name{1}), ...
                           'aim', ratio);
            peer = run_rival(python, 'masked_tucker', given);
        end

        with_gaps = tensor_predict(quiet_fit(X, data.labels, 'Missing', 'fill'), Y);
        whole = tensor_predict(quiet_fit(data.X, data.labels), data.Y);
        print_figures(name{1}, '%.2f s', seconds(1), '%.2fx', seconds(1) / seconds(2), ...
                      '%.3f', ratio, ...
                      '%.1fx', peer.seconds / seconds(1), '%.3f', peer.error, ...
                      '%.0fx', peer.unaided / seconds(1), ...
                      '%.2f', success_rate(with_gaps, data.truth), ...
                      '%.2f', success_rate(whole, data.truth));
    end
end
