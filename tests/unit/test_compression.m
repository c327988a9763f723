function tests = test_compression()
    tests = localfunctions();
end

% The report must be true of the array that comes back.
function [report, Y] = round_trip(X, varargin)
    [packed, report] = tensor_compress(X, varargin{:});
    Y = tensor_decompress(packed);
    assert({class(Y), size(Y), report.bytes}, {class(X), size(X), numel(packed)});
    assert(report.bytes <= sizeof(X) + 120);
    is_finite = isfinite(X);
    assert(isequaln(real(Y(~is_finite)), real(X(~is_finite))));
    if iscomplex(X) && ~all(is_finite(:))
        return % their finite parts count in the report
    end

    x = double(X(is_finite)(:));
    errors = double(Y(is_finite)(:)) - x;
    unit = max([abs(x); realmin]);
    assert(report.relative_error, norm(errors / unit) / max(norm(x / unit), realmin), -1e-6);
    assert(report.max_error, max([abs(errors); 0]), -1e-12);
end

function value = one_of(values)
    value = values(randi(end));
end

function X = random_array(~)
    shapes = {[1, 1], [300, 1], [1, 70], [3, 40, 30], [33, 17], [20, 20, 3, 5], [5, 1, 40], ...
              2 * ones(1, 11)};
    X = wavy_array(shapes{randi(end)}, 10^-randi([0, 6]));
    kinds = {@(X) X, @single, @(X) uint8(90 * X), @(X) int16(3000 * X), @(X) X > 0, ...
             @(X) int32(1e9 * X), @(X) 1e300 * X, @(X) 1e-300 * X, @(X) 1e6 + X, ...
             @(X) X .* (rand(size(X)) < 0.02), @(X) single(1e-40 * X), @(X) complex(X, flip(X)), ...
             @(X) exp(20 * X), @(X) uint64(1e12 * X), @(X) 0 * X - 7};
    X = kinds{randi(end)}(X);
    if isfloat(X) && rand() < 0.3
        X(randi(end, 1, 3)) = [NaN, Inf, -Inf];
    end
end

function the_tolerance_always_holds()
    warning('off', 'mpstensor:fillValue', 'local'); % some of these arrays have a few huge values
    for trial = 1:300
        tolerance = one_of([1, 0.3, 0.01, 1e-3, 1e-5, 1e-8, 1e-15, 0]);
        assert(round_trip(random_array(1), tolerance).relative_error <= tolerance);
    end
end

function the_largest_error_always_holds()
    for trial = 1:300
        X = random_array(1);
        bound = max([abs(double(X(isfinite(X))(:))); 0]) * ...
                one_of([2, 0.1, 1e-3, 1e-7, 1e-14, 0]);
        assert(round_trip(X, 'MaxError', bound).max_error <= bound);
    end
end

function extreme_arrays_come_back()
    for X = {[], zeros(0, 3, 'int8'), zeros(2, 0, 4), NaN(9), realmax * sign(randn(20)), ...
             5e-324 * magic(9), false(40)}
        assert(round_trip(X{1}).relative_error <= 0.01);
    end
    X = intmax('int64') - int64(magic(30));
    X(1:2:end) = 5;
    assert(tensor_decompress(tensor_compress(X, 'MaxError', 0)), X);
    assert(tensor_decompress(tensor_compress(speye(30), 0)), full(eye(30)));
end

function the_error_that_is_allowed_is_used()
    X = wavy_array([60, 50, 40], 0.05);
    for tolerance = [0.1, 0.01, 1e-4, 1e-9]
        assert(round_trip(X, tolerance).relative_error > 0.98 * tolerance);
    end
    assert(round_trip(X, 0.1).ratio > 500);
    assert(round_trip(uint8(100 + 40 * X), 'MaxError', 0).ratio > 2);
    assert(round_trip(wavy_array(size(X), 0) > 1, 'MaxError', 0).ratio > 20);
    X(1:30, :, :) = NaN;
    assert(round_trip(X, 0.1).ratio > 300);
end

function a_ratio_is_met_closely()
    X = single(wavy_array([50, 40, 30], 0.1));
    for ratio = [2, 10, 100]
        found = round_trip(X, 'Ratio', ratio).ratio;
        assert(found >= ratio && found < 1.1 * ratio);
    end
    assert_refused(@() tensor_compress(X, 'Ratio', 1e6), 'tolerance', 'at most');
end

function a_region_is_that_of_the_whole()
    for X = {wavy_array([90, 70, 50], 0.3), complex(wavy_array([40, 9], 0), 1), rand(30, 20, 9), ...
             (1:99)'}
        packed = tensor_compress(X{1}, 'MaxError', 0.01 * (rows(X{1}) ~= 30));
        Y = tensor_decompress(packed);
        for trial = 1:20
            forms = @(n) {':', randi(n), randi(n):n, randi(n, 1, 3), rand(1, n) < 0.2, []};
            region = arrayfun(@(n) forms(n)(randi(6)), size(Y));
            assert(tensor_decompress(packed, 'Region', region), Y(region{:}));
        end
    end
    assert(tensor_decompress(packed, 'Region', {3:5}), Y(3:5));
    for region = {{0, 1}, {100, 1}, {1.5, 1}, {1, 1, 2}, 3, {'a', 1}}
        assert_refused(@() tensor_decompress(packed, 'Region', region{1}), 'index', 'Region');
    end
end

function sources_paths_and_files_serve()
    X = single(wavy_array([24, 20, 60], 0.02));
    source = tensor_source(@(i) X(:, :, 20 * i - 19:20 * i), 3);
    packed = tensor_compress(X);
    assert(tensor_compress(source, 'Output', 'a/x.mpz'), packed);
    assert(tensor_decompress('a/x.mpz'), tensor_decompress(packed));
    save('-v7', 'x.mat', 'X');
    assert({tensor_compress('x.mat'), tensor_compress(load_tensors('x.mat'))}, {packed, packed});
    assert_refused(@() tensor_compress('x.mat', 'Output', 'x.mat'), 'option', 'holds the array');

    Z = complex(X, flip(X));
    source = tensor_source(@(i) permute(Z(:, :, 20 * i - 19:20 * i), [3, 1, 2]), 3, 'SampleDim', 1);
    assert(nthargout(1:2, @tensor_compress, source), nthargout(1:2, @tensor_compress, Z), 1e-12);
    assert_refused(@() tensor_compress({1}), 'dataClass', 'cell');
    assert_refused(@() tensor_compress(X, 5), 'option', 'tolerance');
end

% It takes several parts, of which the first are faint and must not get an equal share.
function a_long_source_shares_its_error_well()
    slow();
    X = single(wavy_array([100, 100, 1200], 0.02)) .* reshape(logspace(-3, 0, 1200), 1, 1, []);
    [packed, report] = tensor_compress(tensor_source(@(i) X(:, :, 100 * i - 99:100 * i), 12));
    errors = double(tensor_decompress(packed)) - double(X);
    assert(report.relative_error, norm(errors(:)) / norm(double(X(:))), -1e-6);
    assert(report.relative_error <= 0.01 && report.relative_error > 0.0098);
    assert(report.bytes < 1.2 * round_trip(X).bytes);
    assert(norm(errors(:, :, 1:100)(:)) > 0.1 * norm(X(:, :, 1:100)(:)));
end

function damaged_bytes_are_refused()
    packed = tensor_compress(wavy_array([30, 30], 0.1));
    for at = 1:7:numel(packed)
        changed = packed;
        changed(at) = bitxor(changed(at), 2^randi([0, 7]));
        for bytes = {changed, packed(1:at - 1), [packed; 0]}
            assert_refused(@() tensor_decompress(bytes{1}), 'badFile', 'bytes');
        end
    end
    mpstensor.write_file('cut.mpz', packed(1:99));
    assert_refused(@() tensor_decompress('cut.mpz'), 'badFile', 'cut.mpz');
    assert_refused(@() tensor_decompress('none.mpz'), 'missingFile', 'none.mpz');
    assert_refused(@() tensor_decompress(double(packed)), 'dataClass', 'uint8');
end

function released_bytes_give_the_same_bits()
    saved = load(fixture('packed_format_1.mat'));
    assert(cellfun(@(bytes) {tensor_decompress(bytes)}, saved.packed), saved.arrays);
end

function the_manual_is_enough_to_decode_by()
    slow();
    saved = load(fixture('packed_format_1.mat'));
    for i = 1:numel(saved.packed)
        expected = saved.arrays{i};
        if iscomplex(expected)
            expected = permute(cat(3, real(expected), imag(expected)), [3, 1, 2]);
        end
        assert(isequaln(plain_decompress(saved.packed{i}), expected), 'array %d', i);
    end
end

% The encoder may round as it likes. A level is still within one step of its coefficient.
function new_bytes_follow_the_format_and_the_bound()
    X = wavy_array([12, 11, 10], 0.1);
    packed = tensor_compress(X, 0.05);
    [Y, block] = plain_decompress(packed);
    assert(isequal(Y, tensor_decompress(packed)) && norm(Y(:) - X(:)) <= 0.05 * norm(X(:)));

    core = X;
    for mode = 1:3
        core = times_mode(core, block.bases{mode}', mode);
    end
    assert(nnz(block.levels) > 100 && all(abs(core(:) / block.step - block.levels(:)) < 1));

    X = int16(20 * X(:, :, 1:4));
    X(1:150) = 0;
    packed = tensor_compress(X, 0.2, 'FillValue', 0);
    assert(plain_decompress(packed), tensor_decompress(packed));
end

% The ratios are those of a plain version of the method, which beat SZ3, ZFP and SPERR.
function real_arrays_reach_their_ratios()
    slow();
    for each = {'vorticity', 48.3, 9.2; 'video_people', 181, 5.1; 'ct_phantom', 136, 10.7; ...
                'pines_cube', 9377, 24.3}'
        X = load(data_path('arrays', [each{1} '.mat'])).X;
        assert([round_trip(X, 0.1).ratio, round_trip(X).ratio] > 0.95 * [each{2:3}]);
    end
end

function check_compact(fit, Y, truth)
    small = tensor_compact(fit);
    save('-binary', 'small.file', 'small');
    small = load('small.file').small;
    assert(sizeof(fit) > 10 * stat('small.file').size);
    rates = cellfun(@(each) success_rate(tensor_predict(each, Y), truth), {fit, small});
    assert(rates(2) > rates(1) - 0.3);
end

function a_compact_fit_serves_as_the_whole_one()
    [X, labels] = striped_images(12, 160);
    fit = quiet_fit(X(:, :, 1:100), labels(1:100));
    small = tensor_compact(fit);
    Y = X(:, :, 101:end);
    assert(nthargout(1:2, @tensor_predict, small, Y), nthargout(1:2, @tensor_predict, fit, Y), ...
           0.05);
    assert(tensor_novelty(small, Y), tensor_novelty(fit, Y), 0.2);
    assert(tensor_evaluate(small, Y, labels(101:end)).accuracy > 95);
    assert(sizeof(small) < sizeof(fit) / 4 && isequaln(tensor_compact(small), small));
    assert(~isempty(regexp(tensor_summary(small), 'size of the fit \d+.* kB\n', 'once')));

    small.members{1}.basis.packed(end) = 255 - small.members{1}.basis.packed(end);
    assert_refused(@() tensor_predict(small, Y), 'model', 'damaged');
    for old = load(fixture('models_format_1.mat')).models
        if strcmp(old{1}.method, 'fit')
            sample = rand(old{1}.model.sample_size);
            assert(tensor_predict(tensor_compact(old{1}), sample), tensor_predict(old{1}, sample));
        end
    end
end

function compact_fits_of_real_sets_keep_their_rates()
    slow();
    for name = {'yaleb', 'eth80'}
        data = suite_set(name{1});
        check_compact(tensor_fit(data.X, data.labels, data.options{:}), data.Y, data.truth);
    end
end
