function tests = test_krylov()
    tests = localfunctions();
end

function X = spiked(rows, columns, decay)
    X = (randn(rows, 60) .* (1:60).^-decay) * randn(60, columns) + randn(rows, columns) / 300;
end

function assert_nearly_best(X, train, varargin)
    [model, cores] = train(X, varargin{:}, 'Solver', 'krylov');
    exact = train(X, varargin{:});
    assert(model.ranks, exact.ranks);
    assert(any(cellfun('length', model.singular_values) < cellfun('length', ...
                                                                  exact.singular_values)));
    assert(model.relative_error, true_error(model, cores, X), 1e-8);
    assert(model.relative_error <= exact.relative_error * 1.002 + 1e-10);
    assert(isequal(train(X, varargin{:}, 'Solver', 'krylov'), model));
end

function it_finds_what_the_gram_matrix_finds()
    X = spiked(700, 900, 1) + 50;
    assert_nearly_best(X, @mps_train, 'Ranks', 5);
    assert_nearly_best(X, @mps_train, 0.9, 'MaxRank', 5);
    assert_nearly_best(X, @mpca_train, 99.9, 'MaxRank', 5);
    assert_nearly_best(reshape(uint8(X), 700, 3, 300), @hooi_train, 'Ranks', [4, 2], 'Center', ...
                       true);
    assert_nearly_best(reshape(spiked(300, 45000, 1), 300, 150, 300), @mps_train, 'Ranks', 4, ...
                       'Left', 1);
    assert_near(mps_train(X, 'Ranks', 5, 'Solver', 'krylov').factors, ...
                mps_train(X, 'Ranks', 5).factors, 1e-3);

    source = tensor_source(@(i) X(:, 300 * i - 299:300 * i), 3);
    assert_same_model(mps_train(source, 'Ranks', 5, 'Solver', 'krylov'), ...
                      mps_train(X, 'Ranks', 5), 1e-3);
end

% Long enough for a start from a sketch, or else for a Gram matrix of floats.
function single_precision_keeps_the_bound()
    for sizes = {[64, 50, 1400], [200, 90, 230]}
        X = 1e3 * reshape(spiked(sizes{1}(1), prod(sizes{1}(2:3)), 1), sizes{1}) + 200;
        assert_nearly_best(X, @mps_train, 'Ranks', 4, 'Left', 1);
        assert_nearly_best(permute(X, [2, 1, 3]), @mps_train, 'Ranks', 4, 'Left', 2);
    end
    assert_nearly_best(uint8(X / 10), @mps_train, 'Ranks', 4, 'Left', 1, 'Center', false);

    % A sketch misses one odd sample, but the pass that checks it does not.
    X(:, :, 77) = 1e5 * randn(200, 1) * randn(1, 90);
    assert_nearly_best(X, @mps_train, 'Ranks', 4, 'Left', 1);
    scattered = mps_train(permute(X, [1, 3, 2]), 'Ranks', 4, 'Left', 1, 'SampleDim', 2, ...
                          'Solver', 'krylov');
    assert(scattered.relative_error, mps_train(X, 'Ranks', 4, 'Left', 1).relative_error, -2e-3);
    X(5, 5, 200) = NaN;
    assert_refused(@() mps_train(X, 'Ranks', 4, 'Left', 1, 'Solver', 'krylov'), 'nonFinite', '200');
end

function doubles_take_over_where_floats_would_not_do()
    for sizes = {[64, 50, 1400], [200, 90, 230]}
        X = reshape(spiked(sizes{1}(1), prod(sizes{1}(2:3)), 1), sizes{1});
        for Y = {1e-30 * X, 1e30 * X, 1e-3 * X + 1}
            options = {'Ranks', 4, 'Left', 1, 'Center', false};
            found = mps_train(Y{1}, options{:}, 'Solver', 'krylov');
            assert(found.relative_error, mps_train(Y{1}, options{:}).relative_error, -2e-3);
        end
    end
end

function flat_and_exact_spectra_do_no_harm()
    assert_nearly_best(randn(700, 900), @mps_train, 'Ranks', 5);
    assert_nearly_best(randn(700, 5) * randn(5, 900), @mps_train, 'Ranks', 5);
    assert(mps_train(zeros(700, 900), 'Ranks', 5, 'Solver', 'krylov').relative_error, 0);
end

function it_falls_back_where_it_cannot_decide()
    X = spiked(700, 900, 2);
    for request = {{0.5, 'MaxRank', 8}, {'Tolerance', 0.1, 'MaxRank', 8}, {0.9}}
        assert_same_model(mps_train(X, request{1}{:}, 'Solver', 'krylov'), ...
                          mps_train(X, request{1}{:}), 1e-9);
    end
    assert(numel(mps_train(X, 'Ranks', 5).singular_values{1}), 700);
end

% A job with 150 MB stands for a machine that a larger problem would not fit.
function auto_takes_it_where_nothing_else_fits()
    code = ['X = uint8(randi(9, 5000, 2) * randi(9, 2, 4000)); ' ...
            'model = mps_train(X, ''Ranks'', 2); ' ...
            'assert(model.relative_error < 1e-7 && numel(model.singular_values{1}) == 2); ' ...
            'assert_refused(@() mps_train(X), ''memory'', ''GB'');'];
    restore = set_variable('SLURM_MEM_PER_NODE', '150');
    run_shell(octave_command(code));
end
