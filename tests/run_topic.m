function outcomes = run_topic(topic, pattern)
    % Runs the tests of tests/unit/test_TOPIC.m whose "topic/name" matches the pattern. The outcome
    % of each is 'passed', 'failed', 'skipped' or 'slow'.
    %
    % Each starts with a fixed random state, in an empty folder of its own. What it prints is not
    % shown, but a warning fails it.
    start = tic();
    [tests, names] = list_tests(topic, pattern);
    outcomes = cellfun(@run_one, tests, names, 'UniformOutput', false);
    fprintf('%-22s %3d tests, %5.1f s\n', topic, numel(tests), toc(start));
    fflush(stdout());
end

function outcome = run_one(test, name)
    home = pwd();
    folder = tempname();
    mkdir(folder);
    leave = onCleanup(@() remove_folder(home, folder));
    cd(folder);
    setenv('XDG_CACHE_HOME', fullfile(folder, '.cache'));
    rand('state', 1);
    randn('state', 1);
    outcome = 'passed';
    try
        printed = evalc('test();');
        at = strfind(printed, 'warning: ');
        if ~isempty(at)
            error('it did not expect a %s', printed(at(1):min(at(1) + 300, end)));
        end
    catch failure
        if strcmp(failure.identifier, 'test:slow')
            outcome = 'slow';
        elseif strcmp(failure.identifier, 'test:skipped')
            outcome = 'skipped';
            fprintf('skipped %s: %s\n', name, failure.message);
        else
            outcome = 'failed';
            lines = ...
                [failure.stack(~cellfun('isempty', strfind({failure.stack.file}, 'unit'))).line];
            fprintf('FAILED %s, line %s: %s\n', name, mat2str(lines), failure.message);
        end
    end
    close('all');
end
