function tests = test_trains()
    tests = localfunctions();
end

% Small trains of every awkward kind: of one core, with modes of size 1, and with ranks above what
% the sizes can use.
function [t, A] = random_train(sizes)
    if nargin == 0
        sizes = randi(4, 1, randi(5));
    end
    C = random_cores(sizes, randi(5, 1, numel(sizes) - 1), rand() < 0.4);
    if rand() < 0.1
        C{randi(end)}(:) = 0;
    end
    [t, A] = deal(tensor_train(C), plain_full(C));
end

function sizes = mode_sizes(t)
    sizes = cellfun('size', cores(t), 2);
end

function assert_within(t, A, tolerance)
    assert(size(full(t)), size(A));
    missed = norm(reshape(full(t) - A, [], 1));
    assert(missed <= tolerance * norm(A(:)), 'the error is %g of %g', missed, norm(A(:)));
end

% The ranks that a tolerance needs for certain, at each bond alone.
function least = least_ranks(A, sizes, tolerance)
    least = ones(1, numel(sizes) + 1);
    for k = 1:numel(sizes) - 1
        values = svd(reshape(A, prod(sizes(1:k)), []));
        least(k + 1) = max(nnz(sqrt(cumsum(flip(values).^2)) > tolerance * norm(A(:))), 1);
    end
end

%% Operations

function arithmetic_is_that_of_arrays()
    for trial = 1:60
        [a, A] = random_train();
        [b, B] = random_train(mode_sizes(a));
        assert(full(a), A, 1e-12);
        assert(full(a + b), A + B, 1e-12);
        assert(full(a - b), A - B, 1e-12);
        assert(full(a .* b), A .* B, 1e-11);
        assert(full(2 * a - b * 3i + a / 4 + 0 * b), 2.25 * A - 3i * B, 1e-11);
        assert(full(1 - conj(a) .* 2 - uint8(3) + b ./ 2), B / 2 - 2 - 2 * conj(A), 1e-11);
        assert(dot(a, b), A(:)' * B(:), 1e-10);
        assert(dot(a, b), plain_dot(cores(a), cores(b)), 1e-10);
        assert(norm(a), norm(A(:)), 1e-11);
        assert([numel(a), isreal(a)], [numel(A), all(cellfun('isreal', cores(a)))]);
    end
end

function sums_are_those_of_arrays()
    for trial = 1:30
        [t, A] = random_train(randi(4, 1, 4));
        assert(sum(t), sum(A(:)), 1e-11);
        assert(sum(t, 4:-1:1), sum(A(:)), 1e-11);
        assert(full(sum(t, [3, 1])), sum(sum(A, 1), 3), 1e-11);
    end
end

function indexing_is_that_of_arrays()
    [t, A] = random_train([3, 4, 5]);
    assert(t(2, 3, 1), A(2, 3, 1), 1e-12);
    assert(t(end, int8(2), end - 1, 1), A(end, 2, end - 1), 1e-12);
    assert(size(t(2, :, 1:4)), [1, 4, 4]);
    assert(full(t(2, :, [4, 1, 1])), A(2, :, [4, 1, 1]), 1e-12);
    assert(full(t([true, false, true], 2, 5)), A([1, 3], 2, 5), 1e-12);
    assert(t([7, 60; 1, 33]), A([7, 60; 1, 33]), 1e-12);
    assert([t(end); t(:)], [A(end); A(:)], 1e-12);
    assert(norm(t(:, :, 2) - tensor_train(A(:, :, 2))), 0, 1e-11);
    [height, rest] = size(t);
    assert([height, rest, size(t, [3, 7]), ndims(t)], [3, 20, 5, 1, 3]);
end

function octaves_own_functions_give_no_wrong_answers()
    A = complex(randn(3, 4), randn(3, 4));
    t = tensor_train(A);
    assert({full(t'), full(t.'), full(tensor_train({1:3})')}, {A', A.', 1:3}, 1e-12);
    assert([length(t), iscomplex(t), size_equal(t, A), size_equal(1, t)], [4, 1, 1, 0]);
    for call = {@any, @all, @logical, @(t) cat(3, t, t), @(t) tensor_train(ones(2, 2, 2))'}
        assert_refused(@() call{1}(t), 'dataClass', 'train');
    end
end

function entries_are_products_of_slices()
    for count = [0, 1, 50, 9000]
        C = random_cores([3, 1, 700, 2, 9], [2, 5, 4, 3], count == 50);
        subscripts = ceil(rand(count, 5) .* [3, 1, 700, 2, 9]);
        assert(entries(tensor_train(C), subscripts), plain_entries(C, subscripts), 1e-12);
    end
end

function a_large_inner_product_is_shared_among_threads()
    for is_complex = [false, true]
        A = random_cores(repmat(20, 1, 7), 40, is_complex);
        B = random_cores(repmat(20, 1, 7), 30);
        assert(dot(tensor_train(A), tensor_train(B)), plain_dot(A, B), -1e-9);
    end
end

%% Rounding

function rounding_keeps_its_bound_at_the_plain_ranks()
    for trial = 1:80
        [a, A] = random_train();
        [b, B] = random_train(mode_sizes(a));
        weight = 10^-randi([0, 9]);
        tolerance = 10^-(12 * rand());
        t = a + weight * b + a;
        [s, stated] = round(t, tolerance);
        assert_within(s, 2 * A + weight * B, tolerance);
        assert(norm(s - t), stated * norm(t), max(1e-13, min(1e-7, tolerance)) * norm(t));
        assert(ranks(s) <= least_ranks(full(t), mode_sizes(t), tolerance / 4));
    end
end

function a_sum_of_one_train_rounds_to_its_ranks()
    for tolerance = [1e-3, 1e-6, 1e-12]
        for is_complex = [false, true]
            a = tensor_train(random_cores(repmat(5, 1, 12), 4, is_complex));
            t = a + a + a + a;
            s = round(t, tolerance);
            assert(ranks(s), ranks(tensor_train(plain_round(cores(t), tolerance))));
            assert(ranks(s), ranks(a));
            assert(norm(s - 4 * a) <= 1e-12 * norm(t));
        end
    end
end

function terms_that_cancel_leave_what_is_left()
    for trial = 1:20
        a = tensor_train(random_cores([4, 3, 5, 2, 4], 3, trial > 10));
        b = tensor_train(random_cores([4, 3, 5, 2, 4], 2));
        nothing = round(a - a, 10^-randi(12));
        assert([ranks(nothing), norm(nothing)], [ones(1, 6), 0]);

        % A Gram matrix cannot see this remainder.
        small = 10^-randi([5, 10]) * b;
        s = round(a + small - a, 1e-3);
        assert_within(s, full(small), 1e-3);
        assert(ranks(s) <= ranks(b));
    end
    noisy = a + 1e-13 * (a .* b) - a;
    assert_warns(@() round(noisy + 1e-10 * b, 1e-9), 'tolerance', 'cancel');
end

% Between two bonds of rank 1, so that no outer core shows how large the terms are.
function terms_may_cancel_in_the_middle_of_a_train()
    a = tensor_train(random_cores([3, 4, 3], 3));
    b = tensor_train(random_cores([3, 4, 3], 2));
    inner = cores(1e9 * a + b - 1e9 * a);
    t = tensor_train([{randn(1, 4)}, inner, {randn(1, 2)}]);
    t = t + tensor_train(random_cores([4, 3, 4, 3, 2], 2));
    assert_within(round(t, 1e-4), full(t), 1e-4);
end

% To a Gram matrix the two trains are one, and only their difference is wanted.
function long_trains_may_differ_in_one_core()
    for place = [10, 35, 60]
        C = random_cores(repmat(3, 1, 60), 3, place == 35);
        [moved, change] = deal(C);
        change{place} = 2^-27 * randn(size(C{place}));
        moved{place} = C{place} + change{place};
        other = 2^-27 * tensor_train(random_cores(repmat(3, 1, 60), 2));
        expected = tensor_train(change) + other;
        s = round(tensor_train(moved) + other - tensor_train(C), 1e-4);
        assert(norm(s - expected) <= 1e-4 * norm(expected));
    end
end

function skewed_bonds_do_not_fool_the_rounding()
    C = random_cores(repmat(3, 1, 60), 3);
    plain = tensor_train(C);
    for k = 1:59
        skew = orth(randn(3)) * diag([1, 30, 1000]) * orth(randn(3));
        C{k} = reshape(reshape(C{k}, [], 3) * skew, size(C{k}));
        C{k + 1} = reshape(skew \ C{k + 1}(:, :), size(C{k + 1}));
    end
    assert(norm(round(tensor_train(C), 1e-6) - plain) <= 1e-6 * norm(plain));
end

function a_cap_that_breaks_a_given_tolerance_warns()
    A = randn(5, 6, 7);
    [i, j, k] = ind2sub(size(A), (1:numel(A))');
    makers = {@(varargin) tensor_train(A, varargin{:}), ...
              @(varargin) round(tensor_train(A), varargin{:}), ...
              @(varargin) tensor_train([i, j, k], A(:), size(A), varargin{:})};
    best = tensor_train(A, 'MaxRank', [2, 3]);
    for make = makers
        assert(ranks(make{1}('MaxRank', 2)), [1, 2, 2, 1]);
        assert_within(make{1}(0, 'MaxRank', [2, 3]), full(best), 1e-10);
        assert_warns(@() make{1}(1e-3, 'MaxRank', 2), 'tolerance', 'relative error is 0\.\d+');
    end
end

%% Long trains

function long_trains_stay_in_range()
    order = 600;
    C = random_cores(repmat(2, 1, order), 3);
    t = tensor_train(C);
    subscripts = randi(2, 20, order);
    expected = plain_entries(C, subscripts);

    % The first half of the cores alone would overflow, and the second half underflow.
    wild = tensor_train(cellfun(@times, C, num2cell(repelem([1e100, 1e-100], order / 2)), ...
                                'UniformOutput', false));
    assert(entries(wild, subscripts), expected, -1e-9);
    assert([norm(wild), dot(wild, t), sum(wild)], [norm(t), norm(t)^2, sum(t)], -1e-9);
    for tolerance = [1e-5, 1e-11]
        s = round(wild + t, tolerance);
        assert(max(ranks(s)), 3);
        assert(norm(s - 2 * t) <= 2 * tolerance * norm(t));
    end
    part = subsref(wild, substruct('()', [num2cell(subscripts(1, 1:end - 1)), {':'}]));
    assert(full(part)(subscripts(1, end)), expected(1), -1e-9);
end

function numbers_beyond_a_double_come_with_an_exponent()
    t = tensor_train(repmat({ones(1, 16)}, 1, 700));
    [fraction, exponent] = norm(t);
    assert(log2(fraction) + exponent, 1400, 1e-9);
    [fraction, exponent] = sum(t);
    assert(log2(fraction) + exponent, 2800, 1e-9);
    assert_warns(@() norm(t), 'overflow', '2\^1400');
    assert_warns(@() dot(t, t), 'overflow', '2\^2800');

    for scale = [-600, 600]
        v = tensor_train({2^scale * [1, 2]});
        [fraction, exponent] = dot(v, v);
        assert(log2(fraction) + exponent, 2 * scale + log2(5), 1e-9);
    end

    s = round(t + t, 1e-6);
    assert([max(ranks(s)), entries(s, randi(16, 1, 700))], [1, 2], 1e-10);
    assert(norm(s / 2^700 / 2^700), 2, 1e-10);
    assert(~isempty(strfind(disp(s), '10^843 entries')));
end

%% As a value

function it_prints_in_three_lines()
    t = tensor_train(random_cores([4, 5, 6], [2, 3], true));
    assert(disp(t), sprintf(['  complex tensor train of order 3: 56 numbers for 120 entries\n' ...
                             '    size   4x5x6\n    ranks  1 2 3 1\n']));
    t = tensor_train(random_cores(repmat(2, 1, 300), 12));
    assert(numel(evalc('t')) < 300);
end

function it_is_saved_and_loaded()
    [t, A] = random_train([3, 4, 5]);
    several = struct('train', t, 'more', {{1i * t}});
    save('-v7', 'trains.mat', 't', 'several');
    run_shell(octave_command('load trains.mat; x = norm(t + several.more{1}); save -v7 x.mat x'));
    assert(load('x.mat').x, sqrt(2) * norm(A(:)), 1e-11);
    assert(cores(load('trains.mat').several.train), cores(t));
end

function a_released_train_still_opens()
    saved = load(fixture('train_format_1.mat'));
    assert(full(saved.t), saved.A, 1e-12);
end

function cores_pass_to_and_from_tensorly()
    saved = load(fixture('outside_trains.mat'));
    assert(full(tensor_train(saved.their_cores)), saved.their_array, 1e-12);
    assert(full(load(fixture('train_format_1.mat')).t), saved.their_reading, 1e-12);
    assert_within(tensor_train(saved.array, 'MaxRank', 3), saved.their_array, 1e-10);
end

function bad_operands_are_refused()
    t = tensor_train(random_cores([3, 4, 5], 2));
    other = tensor_train(random_cores([3, 4, 6], 2));
    faults = {@() t + other, 'trainSize', '3x4x5 and 3x4x6'
              @() dot(t, other), 'trainSize', 'same sizes'
              @() t .* ones(3, 4, 5), 'dataClass', 'both must be trains'
              @() t * t, 'dataClass', 'entry by entry'
              @() t / 0, 'dataClass', 'not 0'
              @() NaN * t, 'nonFinite', 'NaN'
              @() horzcat(t, t), 'dataClass', 'cell'
              @() t(4, 1, 1), 'subscript', 'mode 1 is 4'
              @() t(1, 1.5, :), 'subscript', 'mode 2 is 1.5'
              @() t(1, [], :), 'subscript', 'mode 2'
              @() t(1, 2), 'subscript', '2 subscripts.*3 modes'
              @() t(1, 1, 1, 2), 'subscript', 'mode 4'
              @() t(61), 'subscript', '1 to 60'
              @() t.cores, 'subscript', 'cores\(t\)'
              @() subsasgn(t, substruct('()', {1}), 0), 'subscript', 'assigned'
              @() entries(t, [1, 1, 1; 1, NaN, 1]), 'subscript', 'mode 2.*row 2'
              @() entries(t, [1, 1]), 'subscript', '3 modes'
              @() sum(t, [1, 1]), 'subscript', 'differ'
              @() sum(t, 4), 'subscript', '1 to 3'
              @() norm(t, 1), 'option', 'fro'
              @() round(t, -1), 'option', 'tolerance'
              @() round(t, 'MaxRank', [1, 2, 3]), 'option', '1 or 2'
              @() full(tensor_train(repmat({[1, 2]}, 1, 60))), 'memory', 'full array'};
    for fault = faults'
        assert_refused(fault{:});
    end
end
