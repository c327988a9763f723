function tests = test_making_trains()
    tests = localfunctions();
end

function assert_within(t, A, tolerance)
    assert(size(full(t)), size(A));
    missed = norm(reshape(full(t) - A, [], 1)) / max(norm(A(:)), realmin);
    assert(missed <= tolerance, 'the error is %g, above %g', missed, tolerance);
end

function A = noisy_train(sizes, rank, noise, is_complex)
    A = plain_full(random_cores(sizes, rank, is_complex));
    A = A + noise * norm(A(:)) / sqrt(numel(A)) * randn(size(A));
end

%% From an array

function any_array_is_kept_within_the_tolerance()
    for trial = 1:60
        A = noisy_train(randi(5, 1, randi([2, 6])), 2, 10^-randi(12), rand() < 0.4);
        A = A * 10^(200 * randi([-1, 1]));
        tolerance = 10^-(12 * rand());
        t = tensor_train(A, tolerance);
        assert(size(t), size(A));
        assert_within(t, A, tolerance);
    end
    assert(ranks(tensor_train(zeros(3, 4, 5))), ones(1, 4));
    for A = {uint8(magic(4)), single(magic(3)) * 1i, true(2, 3), 1:5, 7, 1i * eye(3)}
        assert_within(tensor_train(A{1}), full(double(A{1})), 1e-12);
    end
end

function modes_keep_their_order()
    A = plain_full(random_cores([4, 6, 8, 10, 12, 14], 3));
    for tolerance = [1e-3, 1e-12]
        t = tensor_train(A, tolerance);
        assert(sum(cellfun('prodofsize', cores(t))), 378);
        assert_within(t, A, tolerance);
    end
end

% Short modes are joined, and long unfoldings go to the Krylov solver.
function large_arrays_get_their_own_ranks()
    for shape = {repmat(2, 1, 19), [3, 1, 5, 2, 7, 4, 6, 8, 9], [70, 60, 50, 20], [900, 1100]}
        for is_complex = [false, true]
            A = noisy_train(shape{1}, 7, 1e-6, is_complex);
            t = tensor_train(A, 1e-4);
            assert(max(ranks(t)), 7);
            assert_within(t, A, 1.5e-6);
        end
    end
end

function slowly_falling_spectra_keep_the_bound()
    A = (orth(randn(1000, 300)) .* (1:300).^-1.5) * orth(randn(2500, 300))';
    for tolerance = [0.1, 0.02, 1e-3]
        t = tensor_train(A, tolerance);
        assert_within(t, A, tolerance);
        needed = nnz(sqrt(cumsum((300:-1:1).^-3)) > tolerance * norm(A, 'fro'));
        assert(ranks(t)(2), needed, 1);
    end
    assert_warns(@() tensor_train(A, 1e-3, 'MaxRank', 5), 'tolerance', 'error is 0.117');
end

function a_few_large_samples_train_as_the_plain_sweep_does()
    sizes = [2, 3, 2, 4, 2, 2, 5, 3, 4, 6, 2];
    for count = [1, 3]
        X = noisy_train([sizes, count], 5, 1e-2, false);
        centre = count > 1;
        [expected, ranks, spectra] = plain_mps(X - centre * mean(X, 12), 1:8, 9:11, ...
                                               threshold_rule(0.9));
        for solver = {'auto', 'svd'}
            [model, G] = mps_train(X, 0.9, 'Left', 1:8, 'Right', 9:11, 'Center', centre, ...
                                   'SampleDim', 12, 'Solver', solver{1});
            assert(model.ranks, ranks);
            assert_near(vertcat(model.singular_values{:}).^2, vertcat(spectra{:}).^2, 1e-13);
            assert_near(abs(G), abs(expected), 1e-8);
            assert_near(mps_project(model, X), G, 1e-12);
            assert(model.relative_error, true_error(model, G, X), 1e-12);
        end
    end
end

%% From cores and from a model

function cores_come_back_as_they_were_given()
    C = random_cores([3, 1, 4], [2, 5], true);
    assert(cores(tensor_train(C')), C);
    assert(ranks(tensor_train(C)), [1, 2, 5, 1]);
    assert(full(tensor_train({int8([1, 2]), sparse([3, 0, 1])})), [3, 0, 1; 6, 0, 2]);
    assert(size(tensor_train({1:4})), [4, 1]);
end

function a_model_gives_its_samples_in_chain_order()
    X = decaying_tensor([4, 5, 6, 9]);
    for left = {[3, 1], [], [2, 3, 1]}
        [model, G] = mps_train(X, 0.8, 'Left', left{1});
        rebuilt = mps_reconstruct(model, G) - model.mean;
        in_chain_order = permute(rebuilt, [model.left, 4, model.right]);
        assert_within(tensor_train(model, G), in_chain_order, 1e-13);
    end
    assert_refused(@() tensor_train(model, G(1:end - 1, :, :)), 'sampleSize', 'G is');
    assert_refused(@() tensor_train(hooi_train(X), G), 'model', 'hooi');
end

%% From a sparse tensor

function sparse_tensors_are_their_full_selves()
    for trial = 1:40
        sizes = randi(6, 1, randi(5));
        subscripts = ceil(rand(randi([0, 40]), numel(sizes)) .* sizes);
        values = randn(size(subscripts, 1), 1) .* 10.^-randi(8, size(subscripts, 1), 1) * 1i^trial;
        A = zeros([sizes, 1]);
        for row = 1:numel(values)
            at = num2cell(subscripts(row, :));
            A(at{:}) = A(at{:}) + values(row);
        end
        tolerance = 10^-(12 * rand());
        assert_within(tensor_train(subscripts, values, sizes, tolerance), A, tolerance);
    end
end

function a_huge_sparse_tensor_is_never_made_full()
    subscripts = randi(1000, 12, 30);
    t = tensor_train(subscripts, 1:12, repmat(1000, 1, 30));
    assert(max(ranks(t)), 12);
    assert([entries(t, subscripts)', norm(t)], [1:12, norm(1:12)], 1e-11);

    t = tensor_train(sparse([5, 9e5, 5], [1, 2, 1e6], [1, 2i, 3], 1e6, 1e6));
    assert([t(5, 1), t(9e5, 2), t(5, 1e6), t(6, 6), ranks(t)], [1, 2i, 3, 0, 1, 2, 1], 1e-14);
    assert(norm(tensor_train(sparse(ones(40000, 1)))), 200, -1e-10);
end

function a_large_sparse_matrix_gives_its_leading_vectors()
    values = 0.8.^(0:2999) + 1e-7;
    S = sparse(randperm(3000), randperm(3000), values);
    t = tensor_train(S, 1e-3);
    assert(ranks(t), [1, 31, 1]);
    assert_within(t, full(S), 1e-3);
    assert(norm(tensor_train(S, 'MaxRank', 5)), norm(values(1:5)), 1e-10);
end

%% From a function

function assert_cross_holds(f, sizes, tolerance)
    t = tensor_train(f, sizes, tolerance);
    subscripts = ceil(rand(3000, numel(sizes)) .* sizes);
    assert(norm(entries(t, subscripts) - f(subscripts)) <= tolerance * norm(f(subscripts)));
end

function the_cross_holds_on_entries_that_it_never_saw()
    assert_cross_holds(@(i) 1 ./ (1 + sum(i, 2) / 10), repmat(32, 1, 20), 1e-8);
    assert_cross_holds(@(i) exp(1i * sqrt(sum(i.^2, 2)) / 9), [20, 1, 30, 7, 25], 1e-6);
    assert_cross_holds(@(i) sin(100 * (i - 1) * 2.^-(1:40)'), repmat(2, 1, 40), 1e-10);
    assert_cross_holds(@(i) sum(i, 2), repmat(3, 1, 100), 1e-12);
    assert_cross_holds(@(i) i.^2, 9, 1e-12);
end

function the_cross_recovers_a_train_and_a_peak()
    hidden = tensor_train(random_cores([6, 7, 5, 8, 6, 4], [3, 9, 14, 8, 2], true));
    state = rand('state');
    t = tensor_train(@(i) entries(hidden, i), size(hidden));
    assert(ranks(t), ranks(hidden));
    assert(norm(t - hidden) <= 1e-12 * norm(hidden));
    assert(rand('state'), state);

    peak = @(i) 1 ./ (0.5 + sum((i - [9, 20, 5, 14]).^2, 2));
    [a, b, c, d] = ndgrid(1:24);
    A = reshape(peak([a(:), b(:), c(:), d(:)]), size(a));
    assert_within(tensor_train(peak, size(A), 1e-5), A, 1e-5);
end

function the_cross_finds_a_step_and_takes_a_small_array_whole()
    for edge = rand(1, 4)
        t = tensor_train(@(i) (i - 1) * 2.^-(1:20)' > edge, repmat(2, 1, 20), 1e-8);
        assert(sum(t), 2^20 - ceil(edge * 2^20), 1e-3);
    end
    assert(sum(tensor_train(@(i) all(i == 7, 2), [20, 20, 20])), 1, 1e-12);
end

function a_cross_that_misses_says_so()
    noise = @(i) mod(1e4 * sin(i * (1:6)'.^1.5), 1);
    assert_warns(@() tensor_train(noise, repmat(8, 1, 6), 1e-6, 'MaxRank', 5), ...
                 'tolerance', 'missed');
    assert_warns(@() tensor_train(@(i) all(i == 7, 2), repmat(50, 1, 8)), 'tolerance', 'is 0');
end

function bad_input_is_refused()
    faults = {{{}}, 'cores', 'one row'
              {{ones(1, 2, 3), ones(2, 2)}}, 'cores', 'core 2 is 2x2x1, where 3x2x1'
              {{ones(2, 2)}}, 'cores', 'outer ranks'
              {{1, 'a'}}, 'cores', 'core 2'
              {{ones(1, 0)}}, 'cores', 'core 1'
              {{ones(1, 2, 1, 2)}}, 'cores', 'core 1'
              {{1, [1, NaN]}}, 'nonFinite', 'core 2'
              {{1}, 0.1}, 'usage', 'tensor_train\(C\)'
              {[]}, 'dataClass', 'first input'
              {'text'}, 'dataClass', 'first input'
              {[1, NaN]}, 'nonFinite', 'NaN or Inf'
              {magic(3), 2}, 'option', 'tolerance'
              {magic(3), 0.1, 2}, 'unknownOption', 'MaxRank'
              {magic(3), 'Ranks', 2}, 'unknownOption', 'MaxRank'
              {magic(3), 'MaxRank', 0}, 'option', 'MaxRank'
              {[1, 5], 1, [4, 4]}, 'subscript', 'mode 2 is 5'
              {[1, 1], [1, 2], [4, 4]}, 'subscript', 'each value'
              {[1, 1], Inf, [4, 4]}, 'nonFinite', 'values'
              {[1, 1], 1, [4, 1e14]}, 'memory', 'sizes'
              {@(i) i, [3, 0]}, 'option', 'sizes'
              {@(i) i}, 'usage', 'sizes'
              {@(i) i, [3, 4]}, 'function', 'a number for each row'
              {@(a, b) a + b, [3, 4]}, 'function', 'f failed'
              {@(i) 0 ./ (i(:, 1) - 2), [3, 4]}, 'nonFinite', 'NaN at \[2 \d\]'};
    for fault = faults'
        assert_refused(@() tensor_train(fault{1}{:}), fault{2:3});
    end
end
