function bench_filling(python)
    compare_errors(python);
    recover_a_train();
    compare_times(python);
end

function X = with_gaps(truth, is_gap)
    X = truth;
    X(is_gap) = NaN;
end

function Y = fill(X, varargin)
    warning('off', 'mpstensor:neverKnown', 'local');
    Y = tensor_complete(X, varargin{:}, 'Verbose', false);
end

function value = miss(Y, truth)
    value = norm(Y(:) - truth(:)) / norm(truth(:));
end

% The plain trial has blocks of 8x8 or 6x6x8, in 12 kinds and 3 rounds. Its errors were measured in
% NumPy, on other random gaps.
function compare_errors(python)
    fprintf('\ntensor_complete on one array: relative errors of the whole\n');
    print_figures('', 'time', 'error', 'over trial', '''mps''', 'scikit-image', 'TensorLy');
    trial = struct('astronaut', [0.032, 0.120], 'brick', [0.021, 0.128], 'pines', ...
                   [0.022, 0.053], 'video', [0.046, 0.107], 'vorticity', [0.154, 0.361]);
    shares = [0.5, 0.9];
    ratios = [];
    for name = fieldnames(trial)'
        truth = double(load(data_path('gaps', [name{1} '.mat'])).X);
        for s = 1:2
            rand('state', 7);
            X = with_gaps(truth, rand(size(truth)) < shares(s));
            start = tic();
            error_of_auto = miss(fill(X), truth);
            seconds = toc(start);
            ratios(end + 1) = error_of_auto / trial.(name{1})(s);

            peers = [NaN, NaN];
            if ~isempty(python)
                given = struct('X', X, 'truth', truth);
                peers = [miss(run_rival(python, 'biharmonic', given).filled, truth), ...
                         miss(run_rival(python, 'best_masked_tucker', given).filled, truth)];
            end
            print_figures(sprintf('%s, %d %% missing', name{1}, 100 * shares(s)), ...
                          '%.2f s', seconds, '%.4f', error_of_auto, '%.3f', ratios(end), ...
                          '%.4f', miss(fill(X, 'Method', 'mps'), truth), ...
                          '%.4f', peers(1), '%.4f', peers(2));
        end
    end
    print_figures('mean', '', '', '%.3f', mean(ratios));
end

function recover_a_train()
    fprintf('\nA random 12^5 train of rank 3, from 5 %% of its entries, 10 times\n');
    errors = zeros(1, 10);
    start = tic();
    for seed = 1:numel(errors)
        rand('state', 100 + seed);
        randn('state', 100 + seed);
        truth = full(tensor_train(random_cores(repmat(12, 1, 5), 3)));
        errors(seed) = miss(fill(with_gaps(truth, rand(size(truth)) > 0.05)), truth);
    end
    print_figures('', 'mean time', 'median error', 'worst');
    print_figures('', '%.2f s', toc(start) / numel(errors), '%.0e', median(errors), ...
                  '%.0e', max(errors));
end

% scikit-image factorises one matrix for all the colours if they have the same gaps.
function compare_times(python)
    fprintf('\nA colour picture with 90 %% missing: scikit-image''s time / ours\n');
    print_figures('', 'time', 'scikit-image', '810x810x3');
    small = double(load(data_path('gaps', 'astronaut.mat')).X);
    large = repmat([small, flip(small, 2); flip(small, 1), rot90(small, 2)], 2, 2);
    large = large(1:810, 1:810, :);
    for kind = {'entries', 3; 'whole pixels', 1}'
        rand('state', 7);
        holed = @(X) with_gaps(X, rand([size(X, 1:2), kind{2}]) < 0.9 & true(size(X)));
        [X, ten_times] = deal(holed(small), holed(large));
        seconds = median_seconds({@() fill(X), @() fill(ten_times)}, 3);
        peer = run_rival(python, 'biharmonic', struct('X', X));
        print_figures(kind{1}, '%.2f s', seconds(1), '%.2fx', peer.seconds / seconds(1), ...
                      '%.1fx', seconds(2) / seconds(1));
    end
end
