function tests = test_complex()
    tests = localfunctions();
end

function X = complex_tensor(sizes)
    X = complex(randn(sizes), randn(sizes));
    for mode = 1:numel(sizes) - 1
        n = sizes(mode);
        X = times_mode(X, orth(complex(randn(n), randn(n))) .* 0.6.^(1:n), mode);
    end
end

function P = leading_projector(W, rank)
    [U, ~] = svd(W, 'econ');
    P = U(:, 1:rank) * U(:, 1:rank)';
end

function mps_is_a_sweep_of_plain_svds()
    X = complex_tensor([4, 5, 6, 9]);
    [model, cores] = mps_train(X, 'Ranks', [3, 7, 4], 'Left', [1, 2], 'Center', false);
    Y = reshape(X, 4, []);
    Y = reshape(leading_projector(Y, 3) * Y, 20, []);
    Y = reshape(leading_projector(Y, 7) * Y, size(X));
    Y = times_mode(Y, leading_projector(reshape(permute(Y, [3, 1, 2, 4]), 6, []), 4), 3);
    assert(mps_reconstruct(model, cores), Y, 1e-12);
    assert(model.relative_error, norm(Y(:) - X(:)) / norm(X(:)), 1e-12);
    assert(model.singular_values{1}, svd(reshape(X, 4, [])), 1e-12);

    % The factors multiply out as those of real models do, with no conjugate.
    left = reshape(reshape(model.factors{1}, 4, 3) * reshape(model.factors{2}, 3, []), 20, 7);
    assert(left * cores(:, :, 2) * model.factors{3}, reshape(Y(:, :, :, 2), 20, 6), 1e-12);
end

function tucker_models_start_from_the_plain_hosvd()
    X = complex_tensor([4, 5, 6, 9]);
    Y = X;
    for mode = 1:3
        W = reshape(permute(X, [mode, setdiff(1:4, mode)]), size(X, mode), []);
        Y = times_mode(Y, leading_projector(W, 2), mode);
    end
    [start, cores] = hooi_train(X, 'Ranks', 2, 'MaxIter', 0);
    assert(tucker_reconstruct(start, cores), Y, 1e-12);
    assert(hooi_train(X, 'Ranks', 2).relative_error < start.relative_error);
end

% One phase for all the entries changes nothing but the cores, so the C core is a reference too.
function a_turned_real_tensor_gives_the_real_model()
    X = real(complex_tensor([4, 5, 6, 12]));
    calls = {{@mps_train, 0.8}, {@mps_train, 'Tolerance', 0.2, 'Left', []}, ...
             {@mps_train, 1, 'CoreSize', [2, 3]}, {@mps_train, 0.9, 'Left', [3, 1, 2]}, ...
             {@hooi_train, 0.8}, {@hooi_train, 'Tolerance', 0.3, 'Center', true}, ...
             {@mpca_train, 90}, {@mpca_train, 'Ranks', 3, 'Labels', mod(1:12, 3)}};
    for call = calls
        train = @(X) call{1}{1}(X, call{1}{2:end});
        [expected, model] = deal(train(X), train(X * exp(0.7i)));
        assert(tensor_features(model, X * exp(0.7i)), tensor_features(expected, X) * exp(0.7i), ...
               1e-9);
        assert(rmfield(model, 'mean'), rmfield(expected, 'mean'), 1e-7);
    end
end

function sources_and_odd_shapes_are_recovered()
    for sizes = {[7, 5], [1, 5, 8], [3, 2, 2, 2, 6], [400, 2, 3]}
        X = complex_tensor(sizes{1});
        last = numel(sizes{1});
        source = tensor_source(@(k) tensor_subset(real(X), k) + 1i * tensor_subset(imag(X), k), ...
                               size(X, last), 'SampleSize', sizes{1}(1:end - 1));
        for kind = {@mps_train, @mps_project, @mps_reconstruct; @hooi_train, @tucker_project, ...
                    @tucker_reconstruct}'
            [model, cores] = kind{1}(source, 1);
            assert(kind{3}(model, cores), X, 1e-12);
            assert(kind{2}(model, source), cores, 1e-12);
            assert(kind{2}(model, permute(X, [last, 1:last - 1]), 'SampleDim', 1), cores, 1e-12);
        end
    end
    assert_refused(@() mps_train(complex(1, [1, NaN])), 'nonFinite', 'sample 2');
    model.factors{1}(1) = complex(1, NaN);
    assert_refused(@() tucker_project(model, X), 'model', 'factors');
end

function every_solver_finds_the_same_model()
    X = complex_tensor([150, 3, 160, 4]) + 1e-3 * complex(randn(150, 3, 160, 4), 1);
    for train = {@mps_train, @hooi_train}
        expected = train{1}(X, 'Ranks', [4, 3, 4], 'Solver', 'svd', 'Center', true);
        for solver = {'auto', 'gram', 'krylov'}
            model = train{1}(X, 'Ranks', [4, 3, 4], 'Solver', solver{1}, 'Center', true);
            assert(model.relative_error, expected.relative_error, -5e-3);
            assert(model.singular_values{1}(1:3), expected.singular_values{1}(1:3), -1e-3);
        end
    end
end

function the_krylov_solver_takes_complex_samples()
    U = orth(complex(randn(900, 12), randn(900, 12))) .* 0.7.^(1:12);
    X = U * complex(randn(12, 1200), randn(12, 1200));
    model = mps_train(X, 'Ranks', 5, 'Solver', 'krylov', 'Center', false, 'Left', 1);
    assert(numel(model.singular_values{1}), 5);
    V = squeeze(model.factors{1});
    [row_space, ~] = qr(X' * U, 0);
    P = leading_projector(X * row_space, 5); % the same columns, in fewer numbers
    assert(V * V', P, 1e-2);
    assert(model.relative_error, norm(X - P * X, 'fro') / norm(X, 'fro'), -5e-3);
end

function tiny_singular_values_are_found()
    values = 10.^(0:-2:-12)';
    [U, V] = deal(orth(complex(randn(7), randn(7))), orth(complex(randn(40, 7), randn(40, 7))));
    model = mps_train(U * diag(values) * V', 'Tolerance', 1e-11, 'Center', false);
    assert(model.singular_values{1}, values, 1e-15);
    assert(model.ranks, 6);
end

% The first mode is too long for a tile to hold a whole slab of the second.
function long_modes_and_single_precision_are_read_rightly()
    X = single(complex(randn(3000, 6, 3), randn(3000, 6, 3)));
    model = hooi_train(X, 'Ranks', [2, 6], 'MaxIter', 0, 'Center', true);
    W = reshape(permute(double(X) - mean(double(X), 3), [2, 1, 3]), 6, []);
    assert(model.singular_values{2}, svd(W), -1e-12);
end

function real_and_complex_arguments_mix()
    X = complex_tensor([4, 5, 6, 9]);
    Y = int16(100 * real(X));
    of_real = mps_train(Y, 1);
    [of_complex, cores] = mps_train(X, 'Ranks', 3, 'Center', false);
    assert(mps_project(of_complex, Y), mps_project(of_complex, 1i * double(Y)) / 1i, 1e-12);
    assert(mps_reconstruct(of_complex, real(cores)), ...
           mps_reconstruct(of_complex, 1i * real(cores)) / 1i, 1e-12);
    assert(mps_reconstruct(of_real, mps_project(of_real, X)), X, 1e-12);

    batches = {X(:, :, :, 1:4), real(X(:, :, :, 5:9))};
    assert(mps_train(tensor_source(@(k) batches{k}, 2)), mps_train(cat(4, batches{:})), 1e-12);
    assert_refused(@() mps_project(of_complex, X, 'Missing', 'fill'), 'optionConflict', 'gaps');
end

function diagonal_and_sparse_matrices_are_their_full_selves()
    D = diag([3i, 2, 1 + 1i]);
    assert(mps_train(D, 1), mps_train(full(D), 1));
    assert(mps_train(sparse(D), 1), mps_train(full(D), 1));
end

function a_fit_finds_classes_in_magnitudes_or_in_phases()
    [X, labels] = striped_images(12, 120);
    X = double(X) .* exp(2i * pi * rand(size(X)));
    fit = quiet_fit(X(:, :, 1:60), labels(1:60));
    assert(fit.ranking(1).lift, 'magnitudes');
    assert(success_rate(tensor_predict(fit, X(:, :, 61:end)), labels(61:end)) > 95);
    assert(tensor_predict(fit, X(:, :, 61)), labels(61));

    X = exp(1i * (labels(:)' + randn(6, 120) / 3));
    assert(tensor_crossval(X.', labels, 'SampleDim', 1, 'Folds', 2, 'Verbose', ...
                           false).accuracy > 95);
    save('-v7', 'x.mat', 'X', 'labels');
    assert(success_rate(tensor_predict(quiet_fit('x.mat'), 'x.mat'), labels(:)) > 95);
    source = tensor_source(@(i) X(:, 60 * i - 59:60 * i), 2);
    assert(success_rate(tensor_predict(quiet_fit(source, labels), source), labels(:)) > 95);
end
