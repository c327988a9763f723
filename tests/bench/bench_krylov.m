function bench_krylov(python)
    count_reads();
    fprintf('\nThe Krylov solver at rank 16: its time, and the others'' over it\n');
    print_figures('', 'time', '''auto''', 'scikit-learn', 'error/Gram''s', 'sklearn''s');
    for sizes = {[4096, 3000], [480, 640, 200]}
        X = double(smooth_bytes(sizes{1})) - 128;
        options = {'Ranks', 16, 'Center', false};
        ours = median_seconds({@() with_cores(@mps_train, X, options{:}, 'Solver', 'krylov')}, 3);
        usual = median_seconds({@() with_cores(@mps_train, X, options{:})}, 3);
        found = mps_train(X, options{:}, 'Solver', 'krylov');
        exact = mps_train(X, options{:});

        peer = struct('seconds', NaN, 'error', NaN);
        if ismatrix(X) && ~isempty(python)
            peer = run_rival(python, 'random_svd', struct('X', X, 'rank', 16));
        end
        print_figures(mpstensor.size_text(sizes{1}), '%.0f ms', 1e3 * ours, ...
                      '%.1fx', usual / ours, '%.1fx', peer.seconds / ours, ...
                      '1+%.1e', found.relative_error / exact.relative_error - 1, ...
                      '1+%.1e', peer.error / exact.relative_error - 1);
    end

    % Every batch is the same 100 samples, so a Gram matrix of those gives the right error.
    batch = smooth_bytes([200000, 100]);
    start = tic();
    found = mps_train(tensor_source(@(i) batch, 200, 'Verbose', false), 'Ranks', 16);
    seconds = toc(start);
    exact = mps_train(batch, 'Ranks', 16);
    print_figures('200000x20000, unasked', '%.0f s', seconds, '-', '-', '1+%.1e', ...
                  found.relative_error / exact.relative_error - 1);
end

% A read is X(:)' * X(:), which waits for the memory and nothing else.
function count_reads()
    fprintf('\nThe Krylov solver, with its cores, in reads of the data\n');
    print_figures('', 'a read', 'centred', 'not centred', '''auto''', 'error/Gram''s');
    for job = {[112, 92, 4000], 16; [480, 640, 200], 16; [128, 88, 20, 300], 6}'
        X = double(smooth_bytes(job{1}));
        train = @(varargin) with_cores(@mps_train, X, 'Ranks', job{2}, varargin{:});
        t = median_seconds({@() X(:)' * X(:), @() train('Solver', 'krylov'), ...
                            @() train('Solver', 'krylov', 'Center', false), train}, 4);
        found = mps_train(X, 'Ranks', job{2}, 'Solver', 'krylov');
        exact = mps_train(X, 'Ranks', job{2});
        print_figures(mpstensor.size_text(job{1}), '%.0f ms', 1e3 * t(1), '%.1f', t(2) / t(1), ...
                      '%.1f', t(3) / t(1), '%.1f', t(4) / t(1), ...
                      '1%+.1e', found.relative_error / exact.relative_error - 1);
    end
end
