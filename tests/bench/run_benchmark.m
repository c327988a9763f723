function run_benchmark(pattern, python)
    % The figures of doc/performance.md. `pattern` picks parts, and `python` may be empty.
    parts = {'ranks', 'threshold', 'tucker', 'inputs', 'project', 'scaling', 'files', 'search', ...
             'release', 'quick', 'predict', 'findings', 'loading', 'tables', 'compression', ...
             'krylov', 'trains', 'retraining', 'gaps', 'filling', 'scenes', 'regression', ...
             'network', 'streaming', 'fashion'};
    if ~isempty(pattern)
        parts = parts(~cellfun('isempty', regexp(parts, pattern, 'once')));
    end
    if ~isempty(python)
        python = mpstensor.full_path(python);
    end
    describe_machine(python);
    svd_driver('gesdd');
    folder = tempname();
    mkdir(folder);
    home = cd(folder);
    leave = onCleanup(@() remove_folder(home, folder));
    for part = parts
        try
            feval(['bench_' part{1}], python);
        catch failure
            if ~strcmp(failure.identifier, 'test:skipped')
                rethrow(failure);
            end
            fprintf('skipped: %s\n', failure.message);
        end
    end
end

function describe_machine(python)
    processor = {computer()};
    if isfile('/proc/cpuinfo')
        processor = [regexp(fileread('/proc/cpuinfo'), '(?<=model name\t: )[^\n]*', 'match'), ...
                     processor];
    end
    fprintf('%s, %d threads\nOctave %s: %s\n', processor{1}, nproc(), version(), version('-blas'));
    if ~isempty(strfind(version('-blas'), 'Prescott'))
        fprintf(['This OpenBLAS does not know the processor, which slows the floor and the\n' ...
                 'plain versions. For fair ratios set OPENBLAS_CORETYPE (Haswell, SkylakeX).\n']);
    end
    if ~isempty(python)
        fprintf('%s', run_shell(peer_command(python, 'kernel')));
    end
end
