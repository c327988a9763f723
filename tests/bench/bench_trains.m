function bench_trains(python)
    from_arrays(python);
    on_random_trains(@rounding, 'round(a + a + a + a, 1e-6)', 'plain .m', python);
    on_random_trains(@looking_up, '100,000 entries; the plain loop is timed on 500', 'plain .m', ...
                     python);
    on_random_trains(@inner_products, 'dot(a, b)', 'its products', python);
    by_cross(python);
    by_order();
end

% teneva's time and TensorLy's, and then what each found: a largest rank, an error or a value.
function [seconds, found] = time_peers(python, task, inputs)
    [seconds, found] = deal(NaN(1, 2));
    if ~isempty(python)
        save('-v6', 'inputs.mat', '-struct', 'inputs');
        run_shell(peer_command(python, [task ' inputs.mat peers.mat'], 'trains.py'));
        peers = load('peers.mat');
        [seconds, found] = deal(peers.seconds, peers.found);
    end
end

function print_row(name, ours, others, varargin)
    ratios = [repmat({'%.1fx'}, size(others)); num2cell(others / ours)];
    print_figures(name, '%.2f ms', 1e3 * ours, ratios{:}, varargin{:});
end

function from_arrays(python)
    fprintf('\ntensor_train of an array with noise of 1e-5, at 1e-3\n');
    print_figures('', 'ours', 'release 3', 'teneva', 'TensorLy', 'mps_train', 'its gain', 'memory');
    release = octave_contender('d9bff48');
    for shape = {[2, 24, 8], [8, 8, 12], [64, 4, 10]}
        [n, order, rank] = deal(shape{1}(1), shape{1}(2), shape{1}(3));
        randn('state', n);
        A = plain_full(random_cores(repmat(n, 1, order), rank));
        A = A + 1e-5 * norm(A(:)) / sqrt(numel(A)) * randn(size(A));
        assert(max(ranks(tensor_train(A, 1e-3))) <= rank);
        save('-binary', 'array.file', 'A');

        train = sprintf(['@() mps_train(A, ''Tolerance'', 1e-3, ''Left'', 1:%d, ''Center'', ' ...
                         'false, ''SampleDim'', %d)'], order, order + 1);
        seconds = median_seconds({@() tensor_train(A, 1e-3), eval(train)}, 3);
        released = release(['load array.file; printf(''figures: %g\n'', median_seconds({' ...
                            train '}, 3));']);
        fresh = octave_contender();
        bytes = fresh(['load array.file; printf(''figures: %d\n'', ' ...
                       'extra_memory(@() tensor_train(A, 1e-3)));']);
        peers = time_peers(python, 'array', struct('A', A, 'rank', rank));
        print_row(sprintf('%d^%d, rank %d', n, order, rank), seconds(1), [released, peers], ...
                  '%.2f ms', 1e3 * seconds(2), '%.1fx', released / seconds(2), '%.2f of A', ...
                  bytes / sizeof(A));
    end
end

function on_random_trains(task, heading, baseline, python)
    fprintf('\n%s\n', heading);
    print_figures('', 'ours', baseline, 'teneva', 'TensorLy');
    shapes = {[2, 40, 16], [10, 20, 30], [50, 10, 50]};
    for i = 1:numel(shapes)
        [n, order, rank] = deal(shapes{i}(1), shapes{i}(2), shapes{i}(3));
        randn('state', i);
        task(tensor_train(random_cores(repmat(n, 1, order), rank)), ...
             sprintf('%d^%d, rank %d', n, order, rank), python);
    end
end

function rounding(a, name, python)
    t = a + a + a + a;
    C = cores(t);
    assert(ranks(round(t, 1e-6)) <= ranks(tensor_train(plain_round(C, 1e-6))));
    seconds = median_seconds({@() round(t, 1e-6), @() plain_round(C, 1e-6)}, 3);
    print_row(name, seconds(1), [seconds(2), time_peers(python, 'round', struct('C', {C}))]);
end

function looking_up(t, name, python)
    C = cores(t);
    subscripts = ceil(rand(1e5, ndims(t)) .* size(t));
    seconds = median_seconds({@() entries(t, subscripts), ...
                              @() plain_entries(C, subscripts(1:500, :))}, 3);
    peers = time_peers(python, 'entries', struct('C', {C}, 'subscripts', subscripts));
    print_row(name, seconds(1), [200 * seconds(2), peers]);
end

function inner_products(a, name, python)
    A = cores(a);
    B = cellfun(@(core) core + randn(size(core)) / 100, A, 'UniformOutput', false);
    b = tensor_train(B);
    seconds = median_seconds({@() dot(a, b), @() plain_dot(A, B)}, 3);
    peers = time_peers(python, 'dot', struct('C', {A}, 'B', {B}));
    print_row(name, seconds(1), [seconds(2), peers]);
end

function by_cross(python)
    fprintf('\nThe cross of 1 ./ (1 + sum(i, 2) / 10), to 1e-8; errors are on 10,000 entries\n');
    print_figures('', 'ours', 'teneva', 'TensorLy', 'our error', 'teneva''s', 'TensorLy''s');
    f = @(i) 1 ./ (1 + sum(i, 2) / 10);
    cross = @() tensor_train(f, repmat(32, 1, 20), 1e-8);
    subscripts = ceil(32 * rand(1e4, 20));
    missed = norm(entries(cross(), subscripts) - f(subscripts)) / norm(f(subscripts));
    [peers, errors] = time_peers(python, 'cross', struct('subscripts', subscripts));
    print_row('32^20', median_seconds({cross}, 5), peers, '%.1e', missed, '%.1e', errors(1), ...
              '%.1e', errors(2));
end

function by_order()
    fprintf('\nTrains of mode size 4 and ranks 12 and 3, at order 40 and at order 400\n');
    print_figures('', 'order 40', 'order 400', 'ratio');
    [names, short] = operations(40);
    [~, long] = operations(400);
    for i = 1:numel(names)
        seconds = median_seconds([short(i), long(i)], 4);
        print_figures(names{i}, '%.2f ms', 1e3 * seconds(1), '%.2f ms', 1e3 * seconds(2), ...
                      '%.1f', seconds(2) / seconds(1));
    end
end

function [names, calls] = operations(order)
    C = random_cores(repmat(4, 1, order), 12);
    a = tensor_train(C);
    b = tensor_train(random_cores(repmat(4, 1, order), 3));
    twice = a + a;
    subscripts = ceil(4 * rand(5000, order));
    part = repmat({1:2}, 1, order);
    table = {'from cores', @() tensor_train(C)
             'a + b', @() a + b
             '2 * a', @() 2 * a
             'a .* b', @() a .* b
             'conj', @() conj(a)
             'a part', @() subsref(a, substruct('()', part))
             'entries', @() entries(a, subscripts)
             'sum', @() sum(a)
             'dot', @() dot(a, b)
             'norm', @() norm(a)
             'round at 1e-6', @() round(twice, 1e-6)
             'round at 1e-12', @() round(twice)
             'tensor_entropy', @() tensor_entropy(a)};
    [names, calls] = deal(table(:, 1), table(:, 2));
end
