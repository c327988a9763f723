function tests = test_robustness()
    tests = localfunctions();
end

function value = pick(choices)
    value = choices{floor(numel(choices) * rand()) + 1};
end

function values = odd_values()
    source = tensor_source(@(i) rand(4, 5, 3, 2), 2);
    values = {[], zeros(0, 3), zeros(4, 5, 3, 0), 0, 1, 2, 3, -1, 0.5, 1e300, 2^31, 2^53, NaN, ...
              Inf, ...
              true, int8(-3), intmax('uint64'), single(2), 1i, [1, 2], [2; 3; 1], 1:3, 1:70, ...
              [3, 3, 3], [1e9, 1e9, 1e9], rand(3), rand(4, 5, 3), rand(4, 5, 3, 2) > 0.5, ...
              eye(3), ...
              NaN(4, 5, 3), sparse(1), sprand(4, 5, 0.5), sparse(true), sparse(1i), '', 'svd', ...
              'mps', 'mpca', ['ab'; 'cd'], repmat('%s', 1, 300), {}, {1}, cell(1, 3), ...
              {'a', 'b'}, ...
              {1, 'a', {}}, struct(), struct('a', {}), struct('a', {1, 2}), @sin, source, ...
              setfield(source, 'batch_count', -1), setfield(source, 'read', 3), ...
              setfield(source, 'files', 3), setfield(source, 'sample_size', [9, 9]), ...
              containers.Map()};
end

function value = damage(value, values)
    if isstruct(value) && isscalar(value) && numfields(value) > 0 && rand() < 0.95
        name = pick(fieldnames(value));
        if rand() < 0.15
            value = rmfield(value, name);
        else
            value.(name) = damage(value.(name), values);
        end
    elseif iscell(value) && ~isempty(value) && rand() < 0.7
        at = randi(numel(value));
        value{at} = damage(value{at}, values);
    elseif isnumeric(value) && ~isempty(value) && rand() < 0.6
        value = pick({value(1:end - 1), [value(:); 1]', value(:), single(value), value + 1, ...
                      -value, value * NaN, flip(value), sparse(double(value(:, :))), ...
                      double(value) * 1i});
    else
        value = pick(values);
    end
end

% What the call returns, or {} if it was refused in the proper way.
function results = attempt(name, inputs, output_count)
    results = cell(1, output_count);
    try
        [results{:}] = feval(name, inputs{:});
    catch failure
        if ~strncmp(failure.identifier, 'mpstensor:', 10)
            error('%s gave [%s] %s, in %s at line %d', name, failure.identifier, ...
                  failure.message, failure.stack(1).name, failure.stack(1).line);
        end
        results = {};
    end
end

function trainers_survive_random_arguments()
    slow();
    values = odd_values();
    names = {'Center', 'Ranks', 'MaxRank', 'Tolerance', 'CoreSize', 'Left', 'Right', 'MaxIter', ...
             'Labels', 'SampleDim', 'Solver'};
    X = rand(4, 5, 3, 2);
    warning('off', 'mpstensor:rankClamped', 'local');
    warning('off', 'mpstensor:oneSample', 'local');
    methods = {{'mps_train', @mps_project}, {'hooi_train', @tucker_project}, ...
               {'mpca_train', @tucker_project}};
    accepted = 0;
    for trial = 1:9000
        inputs = {X, [], pick(names), pick(values), pick(names), pick(values(1:25))};
        inputs = inputs(1:randi(6));
        inputs{randi(numel(inputs))} = pick([values, {X, X, [], []}]);
        inputs{1} = pick({inputs{1}, X});
        method = pick(methods);
        results = attempt(method{1}, inputs, 2);
        if ~isempty(results) && isnumeric(inputs{1}) && ...
           ~any(cellfun(@(x) isequal(x, 'SampleDim'), inputs))
            projected = method{2}(results{1}, inputs{1});
            assert_near(reconstruct_any(results{:}), reconstruct_any(results{1}, projected), 1e-9);
            accepted = accepted + 1;
        end
    end
    assert(accepted > 500);
end

function retraining_survives_damaged_models()
    slow();
    warning('off', 'mpstensor:changedModel', 'local');
    values = odd_values();
    [model, G] = mps_train(rand(4, 5, 3, 6), 'Ranks', [2, 3, 2]);
    [model, G] = mps_round(model, G, 1);
    for trial = 1:3000
        inputs = {model, G, rand(4, 5, 3, 2), pick({'Tolerance', 'MaxRank'}), 1};
        at = pick({1, 1, 1, 2, 3, 5});
        inputs{at} = damage(inputs{at}, values);
        results = [attempt('mps_update', inputs, 2); attempt('mps_round', inputs([1, 2, 4, 5]), 2)];
        for i = 1:size(results, 1)
            assert(all(isfinite([results{i, 2}(:); results{i, 1}.relative_error])));
        end
    end
end

function users_of_models_survive_damaged_ones()
    slow();
    warning('off', 'mpstensor:changedModel', 'local');
    values = odd_values();
    X = rand(4, 5, 3, 6);
    for kind = {@mps_train, 'mps'; @hooi_train, 'tucker'; @mpca_train, 'tucker'}'
        [model, cores] = kind{1}(X, 'Ranks', [2, 3, 2]);
        for use = {'_project', X; '_reconstruct', cores}'
            expected = feval([kind{2} use{1}], model, use{2});
            for trial = 1:1500
                broken = damage(model, values);
                results = attempt([kind{2} use{1}], {broken, use{2}}, 1);
                if ~isempty(results) && isequal(broken.factors, model.factors) && ...
                   isequal(broken.mean, model.mean)
                    assert(isequal(results{1}, expected));
                end
                inputs = {model, damage(use{2}, values), 'SampleDim', pick(values)};
                attempt([kind{2} use{1}], inputs(1:pick({0, 1, 2, 2, 2, 3, 4})), pick({1, 1, 2}));
            end
        end
    end
end

function the_internal_mex_files_survive_random_arguments()
    slow();
    values = odd_values();
    matrices = struct('sample_size', [4, 3], 'mean', [], 'factors', {{rand(4, 2), []}});
    part = mpstensor.search.fold_features(rand(6, 3), [1, 2]);
    truth = struct('index', [1; 2; 1; 2; 1; 2], 'fold', [1; 1; 2; 2; 3; 3], 'is_held', ...
                   ones(6, 1), 'targets', [], 'class_factors', [1, 1]);
    settings = struct('shrinkage', {0.5, 1, NaN}, 'k', 3, 'distance', 'cosine', 'gamma', 1, ...
                      'ridge', 0.1);
    squares = cat(3, eye(2), [2, 1; 1, 2]);
    holed = [NaN, 1, 2; 3, 4, 5; 6, 7, NaN];
    text = uint8(sprintf('a,"b"\n1,2\n'));
    network = rmfield(mpstensor.network.read(tiny_network('tiny')), {'record', 'scale', 'shift'});
    calls = {{'mpstensor_core', 'kernel', 'times', rand(5, 2), rand(3, 2), rand(3, 2)}, ...
             {'mpstensor_core', 'kernel', 'sums', rand(5, 2), rand(3, 2), rand(5, 1)}, ...
             {'mpstensor_core', 'folds', part, truth, {'means', 'gaussian', 'votes'}, settings, ...
              'evidence'}, ...
             {'mpstensor_core', 'folds', part, truth, {'gaps'}, settings, 'gaps'}, ...
             {'mpstensor_core', 'pages', 'square', rand(3, 2, 2)}, ...
             {'mpstensor_core', 'pages', 'logarithm', squares}, ...
             {'mpstensor_core', 'pages', 'whiten', squares, rand(3, 2, 2)}, ...
             {'mpstensor_core', 'scramble', 5, [1, 2]}, ...
             {'mpstensor_core', 'table', 'records', text, ','}, ...
             {'mpstensor_core', 'table', 'values', text, ',', 2, 2}, ...
             {'mpstensor_core', 'table', 'texts', text, ',', 1, 2, 2}, ...
             {'mpstensor_core', 'gaps', 'smooth', holed, rand(3), [1, 1], [0, 1], 0.1, 3}, ...
             {'mpstensor_core', 'gaps', 'cut', rand(3), [1, 2], [1, 8]}, ...
             {'mpstensor_core', 'gaps', 'refill', rand(3), [1, 2], [1, 8], holed, [2, 1], ...
              rand(2), squares, squares}, ...
             {'mpstensor_core', 'gaps', 'pass', rand(2, 3), [1, 2, 2], squares}, ...
             {'mpstensor_core', 'gaps', 'fit', rand(2, 3), [1, 2, 2], rand(3), 1:3, 2, 0.1}, ...
             {'mpstensor_core', 'network', network, rand(26, 48, 2, 'single'), [1, 4]}, ...
             {'mpstensor_core', 'modes', matrices, rand(4, 3, 2)}, ...
             {'mpstensor_core', 'contract', matrices, rand(4, 3, 2)}};
    C = random_cores([2, 3, 2], 2);
    train_calls = {{1, 'balance', C, 3}, {2, 'array', rand(3, 4, 2), 0.1, [2, 2, 2]}, ...
                   {3, 'round', C, 0.1, [2, 2, 2]}, {2, 'norm', C}, {2, 'dot', C, C}, ...
                   {1, 'entries', C, [1, 2, 1]}}; % each with its count of outputs
    for trial = 1:2000
        inputs = {rand(6, 3), rand(4, 3), 2, false};
        at = randi(4);
        inputs{at} = damage(inputs{at}, values);
        results = attempt('mpstensor_core', [{'nearest'}, inputs(1:pick({3, 4, 4, 4}))], 2);
        assert(isempty(results) || all(ismember(results{1}(:), 1:size(inputs{1}, 1))));
        for call = calls
            inputs = call{1}(2:end);
            at = randi(numel(inputs));
            inputs{at} = damage(inputs{at}, values);
            if isequal(inputs(1:2), {'scramble', 2^31})
                continue % a sound request, whose answer fills 16 GB
            end
            attempt(call{1}{1}, inputs, 1 + isequal(call{1}{3}, 'sums'));
        end
        call = pick(train_calls);
        inputs = call(2:end);
        at = randi(numel(inputs));
        inputs{at} = damage(inputs{at}, values);
        attempt('mpstensor_core', [{'train'}, inputs], call{1});
        if exist('mpstensor_mpi', 'file') == 3
            attempt('mpstensor_mpi', {pick([values, {'sum', 'leave'}]), pick(values)}, 1);
        end
    end
end

function octave_functions_survive_damaged_models()
    slow();
    values = odd_values();
    saved = load(fixture('models_format_2.mat'));
    warning('off', 'mpstensor:valueRange', 'local');
    warning('off', 'mpstensor:changedModel', 'local');
    for model = [load(fixture('models_format_1.mat')).models(9:11), saved.models([1:11, 13:end])]
        use = use_of(model{1}, saved.X);
        for trial = 1:200
            broken = damage(model{1}, values);
            attempt(use{1}, {broken, use{2}}, 1);
            attempt('tensor_summary', {broken}, 1);
            attempt(use{1}, {model{1}, pick(values)}, 1);
        end
    end
end

function use = use_of(model, X)
    if strcmp(model.method, 'fit')
        use = {'tensor_predict', X};
    elseif strcmp(model.method, 'lift')
        use = {'lift_apply', rand([model.sample_size, 2])};
    elseif isfield(model, 'sample_size')
        use = {'tensor_features', X};
    else
        use = {[model.method '_predict'], reshape(X, [], size(X, 3))'};
    end
end

function octave_functions_survive_random_arguments()
    slow();
    values = odd_values();
    restore = set_variable('MPSTENSOR_DATA', '');
    X = rand(3, 60, 4);
    labels = [1, 2, 1, 2];
    small_fit = quiet_fit(X(:, 1:2, :), labels);
    calls = {{'ttpca_train', X, 0.9, 2}, {'csp_train', X, labels, 2, 'SampleDim', 3}, ...
             {'rumlda_train', X, labels, 1, 'Gamma', 0.1, 'SampleDim', 3}, ...
             {'knn_train', rand(4, 2), labels, 'K', 1, 'Distance', 'cosine'}, ...
             {'lda_train', rand(4, 2), labels, 'Shrinkage', 0.1, 'Prior', [1, 2]}, ...
             {'kernel_train', rand(4, 2), labels, 'Gamma', 1, 'Ridge', 1, 'Landmarks', 3}, ...
             {'lift_train', X, 'covariance', 'Rate', 100, 'Bands', [8, 30], 'Delays', 2}, ...
             {'lift_train', rand(9, 9, 2), 'patches', 'Cells', 2, 'Filters', 3}, ...
             {'lift_train', rand(4, 2, 5, 3), 'distances', 'CoordinateMode', 2}, ...
             {'lift_train', rand(9, 9, 2), 'network', 'Network', tiny_network('tiny'), ...
              'Layer', 2, 'Cells', 2, 'Range', [0, 1]}, ...
             {'tensor_complete', X, 'MaxRank', 2}, {'tensor_subset', X, 1, 'SampleDim', 3}, ...
             {'tensor_importance', small_fit, X(:, 1:2, :), labels, 'Region', 2, 'Count', 2}, ...
             {'load_tensors', fixture('awkward', 'split.npz'), 'Size', 2, 'Labels', '', ...
              'SampleDim', 1}, ...
             {'tensor_fit', X(:, 1:2, :), labels, 'Lift', 'none', 'Prior', [1, 2], 'Rate', 9}, ...
             {'holdout_split', labels, 0.5, 'Seed', 1}, {'success_rate', labels, labels}, ...
             {'tensor_source', @(i) X, 2, 'Memory', 1, 'SampleSize', [3, 60]}, ...
             {'morlet_transform', X, 100, 10, 'Frames', 5}, ...
             {'match_sequences', rand(4, 2), labels, rand(4, 2), labels, [1, 1]}, ...
             {'load_images', '.', 'Size', 2}, {'load_coil', '.', 'Cache', false}, ...
             {'load_gait', '.', 'Probes', 'A'}, {'load_bci', '.'}, {'load_eyfb', '.'}, ...
             {'tensor_fit', X, labels, 'Epsilon', 0.9, 'Center', true, 'Features', 4, ...
              'Classifier', 'lda', 'Shrinkage', 0.1, 'Folds', 2, 'Groups', [1, 1, 2, 2]}};
    warning('off', 'mpstensor:rankClamped', 'local');
    warning('off', 'mpstensor:oneSample', 'local');
    warning('off', 'mpstensor:valueRange', 'local');
    for call = calls
        for at = 2:numel(call{1})
            for value = values
                inputs = call{1};
                inputs{at} = value{1};
                attempt(inputs{1}, inputs(2:end), 1);
            end
        end
    end
end

function good_and_failed_calls_do_not_grow_the_process()
    slow();
    X = rand(16, 16, 3, 60);
    bad = X;
    bad(end) = NaN;
    model = mps_train(X, 'Ranks', 3);
    failing = tensor_source(@(i) X(:, :, :, 1:40 * i), 2, 'SampleSize', [16, 16, 3]);
    calls = {'mps_train', {X, 'Ranks', 3}; 'mps_train', {bad}; 'mpca_train', {X, 'Labels', 1:3}
             'mps_project', {model, X}; 'mps_project', {model, bad}; 'hooi_train', {failing}
             'mps_project', {model, tensor_source(@(i) X, 1)}; 'mps_train', {X, 'Colour', 1}};
    for round = 1:1400
        if round == 150
            before = process_memory('VmRSS');
        end
        cellfun(@(name, inputs) attempt(name, inputs, 1), calls(:, 1), calls(:, 2), ...
                'UniformOutput', false);
    end
    assert(process_memory('VmRSS') - before < 2e6);
end

function interrupted_calls_end_soon_and_do_not_grow_the_process()
    slow();
    output = run_shell(['timeout 200 ' octave_command('interrupt_often(300);')]);
    assert(~isempty(strfind(output, 'all were interrupted')), output);
end

function a_fresh_octave_draws_what_its_test_draws()
    run_shell(octave_command('drawn = [rand(1, 3), randn(1, 3)]; save(''-v7'', ''drawn.mat'');'));
    assert(load('drawn.mat').drawn, [rand(1, 3), randn(1, 3)]);
end

function unloading_after_threaded_work_is_safe()
    run_shell(octave_command(['for i = 1:20, X = rand(32, 32, 3, 300); ' ...
                              'mps_project(mps_train(X, 0.5), X); hooi_train(X, 0.3); ' ...
                              'clear(''all''); end']));
end

function more_than_two_billion_elements_are_read_rightly()
    slow(); % and needs 5 GB
    [first, last] = deal(randi(255, 64, 48, 3, 10, 'uint8'), randi(99, 64, 48, 3, 10, 'uint8'));
    X = repmat(first, 1, 1, 1, 24000);
    X(:, :, :, end - 9:end) = last;
    assert(numel(X) > 2^31);
    weighted = cat(4, sqrt(23999) * double(first), double(last));
    for train = {@mps_train, @hooi_train}
        [model, cores] = train{1}(X, 'Ranks', 2, 'Center', false);
        assert_same_model(model, train{1}(weighted, 'Ranks', 2, 'Center', false), 1e-9);
        F = tensor_features(model, X);
        assert_near(F(end - 9:end, :), tensor_features(model, last), 1e-12);
        assert_near(F', reshape(cores, size(F')), 1e-12);
    end
end
