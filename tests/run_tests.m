function run_tests(pattern)
    % Runs the tests whose "topic/name" matches the pattern, and exits with 1 if any fails.
    if nargin < 1 || isempty(pattern)
        pattern = '.';
    end
    here = fileparts(mfilename('fullpath'));
    addpath(fullfile(here, {'unit', 'support', 'reference', 'fixtures'}){:});
    topics = regexprep({dir(fullfile(here, 'unit', 'test_*.m')).name}, '^test_|\.m$', '');
    topics = topics(cellfun(@(topic) ~isempty(list_tests(topic, pattern)), topics));

    most_workers = 4; % a few slow tests need gigabytes
    workers = min([nproc(), numel(topics), most_workers]);
    if workers > 1 && isunix()
        outcomes = run_side_by_side(topics, pattern, workers);
    else
        outcomes = cellfun(@(topic) run_topic(topic, pattern), topics, 'UniformOutput', false);
    end

    outcomes = vertcat(outcomes{:});
    count = @(outcome) nnz(strcmp(outcomes, outcome));
    if count('slow') > 0
        fprintf('skipped %d slow tests, which SLOW=1 runs\n', count('slow'));
    end
    fprintf('%d passed, %d failed, %d skipped\n', count('passed'), count('failed'), ...
            count('skipped') + count('slow'));
    if count('failed') > 0 || isempty(outcomes)
        exit(1);
    end
end

% Each topic gets a fresh Octave, so its results do not depend on which ran before it.
function outcomes = run_side_by_side(topics, pattern, workers)
    folder = tempname();
    mkdir(folder);
    home = cd(folder);
    leave = onCleanup(@() remove_folder(home, folder));
    save('-binary', 'pattern.bin', 'pattern');

    running = 0;
    for topic = topics
        if running == workers
            waitpid(-1);
            running = running - 1;
        end
        code = sprintf(['outcomes = run_topic(''%s'', load(''pattern.bin'').pattern); ' ...
                        'save(''-binary'', ''%s.outcomes'', ''outcomes'');'], topic{1}, topic{1});
        command = [thread_limit(topic{1}), octave_command(code)];
        system(sprintf('%s || rm -f %s.outcomes', command, topic{1}), false, 'async');
        running = running + 1;
    end
    for worker = 1:running
        waitpid(-1);
    end
    outcomes = cellfun(@outcomes_of, topics, 'UniformOutput', false);
end

% Idle threads spin, and take processors from the other workers. So in the quick run, only the
% topics about the core's numerics have threads.
function prefix = thread_limit(topic)
    numerics = {'mps', 'tucker', 'rivals', 'complex', 'krylov', 'sources', 'awkward_input', ...
                'classifiers', 'kernel', 'folds', 'lifts', 'network', 'trains', 'making_trains', ...
                'retraining', 'filling', 'compression', 'robustness'};
    prefix = '';
    if isempty(getenv('MPSTENSOR_SLOW')) && ~any(strcmp(topic, numerics))
        prefix = 'OMP_NUM_THREADS=1 ';
    end
end

function outcomes = outcomes_of(topic)
    if isfile([topic '.outcomes'])
        outcomes = load([topic '.outcomes']).outcomes;
    else
        fprintf('FAILED %s: its Octave crashed\n', topic);
        outcomes = {'failed'};
    end
end
