function tests = test_compression_promises()
    tests = localfunctions();
end

% ---- The promises, measured on what tensor_decompress gives ----

% `given` is X or a source of it. `aim` is {tolerance}, or an option with its value.
function [report, Y] = check_promises(X, given, aim, fill)
    [packed, report] = tensor_compress(given, aim{:}, 'FillValue', fill);
    Y = tensor_decompress(packed);
    assert(isa(Y, class(X)) && isequal(size(Y), size(X)) && packed(4) == 1);
    assert([report.bytes, report.ratio], [numel(packed), sizeof(X) / numel(packed)]);

    is_fill = false(size(X));
    if ~isempty(fill)
        is_fill = X == cast(fill, class(X));
        assert(isequal(Y == cast(fill, class(X)), is_fill));
    end
    x = parts_of(X(~is_fill));
    y = parts_of(Y(~is_fill), columns(x));
    assert(isequaln(x(~isfinite(x)), y(~isfinite(x))));
    errors = distances(x, y);
    errors(~isfinite(x)) = 0;
    x = double(x(isfinite(x)));

    unit = max([abs(x(:)); 5e-324]);
    relative = norm(errors(:) / unit) / max(norm(x(:) / unit), 1);
    largest = max([hypot(errors(:, 1), sum(errors(:, 2:end), 2)); 0]);
    assert(abs(report.relative_error - relative) <= 1e-6 * relative + 1e-150);
    assert(report.max_error, largest, -1e-12);
    if isscalar(aim)
        assert(relative <= aim{1});
    elseif strcmp(aim{1}, 'MaxError')
        assert(largest <= aim{2});
    else
        assert(report.ratio >= aim{2});
    end
    if aim{end} == 0 && isreal(X) && isfloat(X)
        assert(isequal(typecast(Y(:), 'uint8'), typecast(X(:), 'uint8')));
    end
end

% A row an entry, with two columns if any is complex.
function parts = parts_of(x, count)
    if nargin < 2
        count = 1 + iscomplex(x);
    end
    parts = [real(x(:)), imag(x(:))];
    parts = parts(:, 1:max(count, 1 + iscomplex(x)));
end

% Doubles cannot tell long integers apart.
function gaps = distances(x, y)
    if isinteger(x) && sizeof(x) == 8 * numel(x)
        gaps = double(max(x, y) - min(x, y));
    else
        gaps = abs(double(x) - double(y));
    end
end

function value = one_of(values)
    value = values{randi(end)};
end

% Batches of uneven sizes, some empty, with their samples along any mode.
function source = split_up(X, batch_count)
    sizes = size(X);
    ends = [0, sort(randi([0, sizes(end)], 1, batch_count - 1)), sizes(end)];
    place = randi(ndims(X));
    order = [1:place - 1, ndims(X), place:ndims(X) - 1];
    others = repmat({':'}, 1, ndims(X) - 1);
    read = @(i) permute(X(others{:}, ends(i) + 1:ends(i + 1)), order);
    source = tensor_source(read, batch_count, 'SampleDim', place, 'SampleSize', ...
                           sizes(1:end - 1), 'Verbose', false);
end

function X = awkward_array(sizes)
    low_rank = @() reshape(randn(sizes(1), 2) * randn(2, prod(sizes(2:end))), sizes);
    X = one_of({@() wavy_array(sizes, 10^-randi([0, 6])), low_rank, ...
                @() randn(sizes) .* (rand(sizes) < 0.05)})();

    % An outlier is an entry, or a whole sample that a learned basis has not seen.
    if rand() < 0.3
        X(randi(end)) = 10^randi(8);
    elseif rand() < 0.4
        X(end - sizes(1) + 1:end) = 30 * randn(1, sizes(1));
        X = circshift(X, randi(sizes(end)), numel(sizes));
    end

    X = one_of({@(X) X, @single, @(X) X > 0, @(X) round(3 * X), @(X) 1e6 + X, ...
                @(X) uint8(90 * X), @(X) int8(40 * X), @(X) uint16(9000 * X), ...
                @(X) int16(3000 * X), @(X) uint32(1e9 * X), @(X) int32(1e9 * X), ...
                @(X) uint64(2.^(20 * X + 30)), @(X) int64(X.^3 * 1e15), ...
                @(X) 1e299 * X, @(X) 1e-300 * X, @(X) 1e-316 * X, @(X) single(1e-40 * X), ...
                @(X) single(1e29 * X), @(X) complex(X, flip(X) + 1), ...
                @(X) single(complex(1e-20 * X, 1e-21))})(X);
    if isfloat(X) && rand() < 0.3
        X(randi(end, 1, 4)) = [NaN, Inf, -Inf, -0];
    end
end

function check_random_calls(trial_count, shapes)
    warning('off', 'mpstensor:fillValue', 'local');
    for trial = 1:trial_count
        X = awkward_array(one_of(shapes));
        fill = [];
        if rand() < 0.4
            fill = cast(one_of({0, 1, -9999, 9.97e36}), class(X));
            X(1:randi(end) - 1) = fill;
        end

        largest = max([abs(double(X(isfinite(X))(:))); 0]);
        aim = one_of({{one_of({1, 0.3, 0.01, 0.01, 1e-4, 1e-8, 0})}, ...
                      {'MaxError', largest * one_of({2, 0.1, 1e-3, 1e-9, 0})}});
        if rand() < 0.1 && numel(X) > 2000 && isempty(fill) && isfloat(X)
            aim = {'Ratio', one_of({1.5, 4, 10})};
        end
        check_promises(X, one_of({X, split_up(X, randi(12))}), aim, fill);
    end
end

function every_promise_holds_for_arrays_and_sources()
    slow();
    check_random_calls(150, {[1, 90], [33, 17], [3, 40, 30], [12, 10, 3, 7], [60, 200]});
end

function every_promise_holds_for_large_ones()
    slow();
    check_random_calls(12, {[100, 56000], [40, 50, 2900], [6, 900000]});
end

% The pilot misses the outlier, so the bases are cut too short and must be learned again.
function X = with_an_unseen_sample(count, place)
    X = randn(100, 3) * randn(3, count);
    X(:, place) = 30 * randn(100, 1);
end

function a_source_keeps_its_bound_on_a_retry()
    X = with_an_unseen_sample(48000, 5);
    source = tensor_source(@(i) X(:, 4800 * i - 4799:4800 * i), 10, 'Verbose', false);
    Y = tensor_decompress(tensor_compress(source, 0.01));
    assert(norm(Y - X, 'fro') <= 0.01 * norm(X, 'fro'));
end

function retries_keep_the_bound_over_several_parts()
    slow();
    for count = [43000, 60000, 110000]
        for place = [5, count]
            X = single(with_an_unseen_sample(count, place));
            check_promises(X, split_up(X, randi(20)), {0.01}, []);
        end
    end
end

% ---- Batches of different kinds ----

function source = source_of(varargin)
    source = tensor_source(@(i) varargin{i}, nargin, 'SampleSize', 4);
end

function Y = without_loss(X)
    Y = tensor_decompress(tensor_compress(X, 'MaxError', 0));
end

function batches_of_different_classes_are_refused()
    mask = logical(eye(4));
    for batches = {{mask, uint8(200 * mask)}, {[], mask, mask, uint8(200 * mask)}, ...
                   {mask, eye(4)}, {eye(4), single(1i * mask)}, {int8(mask), 1i * mask}}
        assert_refused(@() without_loss(source_of(batches{1}{:})), 'dataClass', 'another class');
    end
    assert(without_loss(source_of([], mask, mask)), [mask, mask]);
    assert(without_loss(source_of(uint8(200 * mask), mask)), [uint8(200 * mask), mask]);
end

function real_and_complex_batches_join_in_any_order()
    [A, Z] = deal(randn(4, 9), complex(randn(4, 5), randn(4, 5)));
    for batches = {{A, Z}, {Z, A}, {A, A, [], Z, A}, {[], Z}}
        X = [batches{1}{:}];
        assert(without_loss(source_of(batches{1}{:})), X);
        check_promises(X, source_of(batches{1}{:}), {0.1}, []);
    end
end

% ---- Fill values ----

function [X, is_land] = sea_temperatures(fill, share_of_land)
    X = 285 + 5 * wavy_array([60, 50, 8], 0.02);
    heights = wavy_array([60, 50], 0);
    is_land = repmat(heights > quantile(heights(:), 1 - share_of_land), 1, 1, 8);
    X(is_land) = fill;
end

function a_fill_value_comes_back_and_does_not_count()
    for each = {9.97e36, @double; 9.97e36, @single; -9999, @single; -9999, @int16; 0, @uint16}'
        [fill, as_class] = each{:};
        [X, is_land] = sea_temperatures(fill, 0.35);
        X = as_class(X);
        for aim = {{0.001}, {'MaxError', 0.5}, {'Ratio', 8}}
            [~, Y] = check_promises(X, split_up(X, 3), aim{1}, fill);
            assert(meansq(double(Y(~is_land)) - double(X(~is_land))) < 0.5^2);
        end
    end

    % It costs what NaN costs, and the two may stand side by side.
    X = sea_temperatures(-9999, 0.35);
    gaps = X;
    gaps(X == -9999) = NaN;
    assert(check_promises(X, X, {0.001}, -9999).bytes, numel(tensor_compress(gaps, 0.001)), 8);
    X(1:7:end) = NaN;
    check_promises(X, X, {0.001}, -9999);
    check_promises(X, X, {'MaxError', 1}, NaN);
end

function an_array_may_be_all_fill()
    for X = {repmat(single(9.97e36), 40), repmat(int16(-9999), 40), repmat(intmax('uint64'), 40)}
        assert(check_promises(X{1}, X{1}, {0.01}, X{1}(1)).ratio > 20);
    end
end

function no_other_entry_becomes_the_fill_value()
    X = wavy_array([50, 40], 0.1);
    for each = {int16(5 * X), X .* (abs(X) > 0.2), single(X), complex(X, 1) .* (X > 0)}
        for aim = {{1}, {0.3}, {'MaxError', 2}}
            check_promises(each{1}, each{1}, aim{1}, 0);
        end
    end
end

function a_fill_value_must_suit_the_class()
    for each = {uint8(1), -9999; int16(1), 0.5; int16(1), NaN; single(1), 1e300; true, 2; ...
                1, [1, 2]; 1, 'a'; 1, 1i}'
        assert_refused(@() tensor_compress(each{1}, 'FillValue', each{2}), 'option', 'FillValue');
    end
end

function huge_values_that_hold_the_norm_are_warned_of()
    for fill = [9.97e36, -9999]
        for share_of_land = [0.02, 0.35, 0.9]
            X = single(sea_temperatures(fill, share_of_land));
            assert_warns(@() tensor_compress(X), 'fillValue', '''FillValue''');
        end
        assert_warns(@() tensor_compress(split_up(X, 3), 'Ratio', 20), 'fillValue', 'FillValue');
        tensor_compress(X, 'MaxError', 0.1);
        tensor_compress(X, 0);
    end
    assert_warns(@() tensor_compress(int16(X)), 'fillValue', '''FillValue'', -9999,');

    % One entry is enough. The warning gives all the digits, which the user may not have.
    X = sea_temperatures(0, 0);
    X(77) = 9.969209968386869e36;
    assert_warns(@() tensor_compress(X, 'FillValue', 9.97e36), 'fillValue', '9.969209968386869');
end

function ordinary_and_sparse_data_are_not_warned_of()
    lone = zeros(50);
    lone(9) = 1e9;
    mask = rand(80) < 0.02;
    for X = {lone, 5000 * mask, uint16(mask) * 65535, 1e4 * sprandn(200, 200, 0.002), ...
             1e5 * randn(50), exp(4 * randn(90)), corr(randn(900, 30)), 1000 * randi(5, 40), ...
             abs(fft2(100 + wavy_array([64, 64], 0.1))), uint8(255 - 240 * mask), ...
             min(3000 * exp(randn(60)), 4095), sea_temperatures(0, 0.4)}
        tensor_compress(X{1});
    end
end

function real_arrays_are_not_warned_of()
    slow();
    for name = {'vorticity', 'video_people', 'ct_phantom', 'pines_cube', 'kspace_knee'}
        tensor_compress(load(data_path('arrays', [name{1} '.mat'])).X, 0.1);
    end
end

% ---- Long integers, and zeros ----

function long_integers_count_in_the_report()
    for as_class = {@int64, @uint64}
        X = as_class{1}(1e12 * rand(40));
        X(1:9:end) = as_class{1}(2)^60 + X(1:9:end);
        for aim = {{0.01}, {'MaxError', 1e12}, {'MaxError', 0}}
            check_promises(X, X, aim{1}, []);
            check_promises(X, X, aim{1}, X(1));
        end
    end
end

function zeros_keep_their_signs_when_nothing_is_lost()
    X = wavy_array([40, 30], 0.1);
    for each = {round(X), single(round(X)), X .* (X > 1), X .* (X < -1), -zeros(40), 0 * X}
        check_promises(each{1}, each{1}, {'MaxError', 0}, []);
        check_promises(each{1}, each{1}, {0}, []);
    end
end

% ---- 'Output' ----

function output_goes_through_links()
    skip_unless(isunix(), 'needs symbolic links');
    mpstensor.write_file('store/old.mpz', 'old');
    mkdir('links');
    symlink('../store/old.mpz', 'links/first');
    symlink('first', 'links/second');
    symlink([pwd() '/store/new.mpz'], 'dangling');
    for each = {'links/second', 'store/old.mpz'; 'dangling', 'store/new.mpz'}'
        packed = tensor_compress(magic(9), 'Output', each{1});
        assert(S_ISLNK(lstat(each{1}).mode) && isequal(uint8(fileread(each{2}))', packed));
    end
    assert(readdir('store'), {'.'; '..'; 'new.mpz'; 'old.mpz'});

    symlink('circle', 'circle');
    assert_refused(@() tensor_compress(1, 'Output', 'circle'), 'write', 'circle');
    mpstensor.write_file('x.mat', struct('X', rand(4, 5, 6)));
    symlink('x.mat', 'alias.mat');
    assert_refused(@() tensor_compress('x.mat', 'Output', 'alias.mat'), 'option', 'holds the');
    assert_refused(@() tensor_compress('alias.mat', 'Output', 'x.mat'), 'option', 'holds the');
end

function a_file_keeps_its_mode()
    skip_unless(isunix(), 'needs modes');
    mask = umask(22);
    restore = onCleanup(@() umask(mask));
    for mode = {'600', '666', '640', '755', '444'}
        for contents = {'text', struct('a', 1)}
            mpstensor.write_file('kept', 'old');
            assert(system(['chmod ' mode{1} ' kept']), 0);
            mpstensor.write_file('kept', contents{1});
            assert(dec2base(mod(stat('kept').mode, 4096), 8), mode{1});
            assert(~strcmp(fileread('kept'), 'old'));
        end
    end
    assert(umask(22), 22);
end

function what_is_no_plain_file_is_never_replaced()
    skip_unless(isunix(), 'needs pipes');
    mkfifo('pipe', 600);
    symlink('pipe', 'link');
    mkdir('folder');
    for name = {'pipe', 'link', 'folder'}
        before = lstat(name{1}).mode;
        assert_refused(@() tensor_compress(1, 'Output', name{1}), 'write', 'not a file');
        assert(lstat(name{1}).mode, before);
    end
    assert(numel(readdir('.')), 5);
end

% ---- Memory ----

function kilobytes = growth_over(count, call)
    resident = @() str2double(regexp(fileread('/proc/self/status'), 'VmRSS:\s*(\d+)', ...
                                     'tokens'){1}{1});
    call();
    before = resident();
    for i = 1:count
        call();
    end
    kilobytes = resident() - before;
end

% A leak of 80 bytes for each of these values would come to 38 MB.
function comparing_values_leaks_nothing()
    skip_unless(isfile('/proc/self/status') && isempty(getenv('ASAN_OPTIONS')), ...
                'needs Linux and its own allocator');
    value = repmat({{1}, struct('a', 1), 1:5, eye(2)}, 1, 100);
    assert(growth_over(600, @() mpstensor_core('same', value, value)) < 4000);
end
