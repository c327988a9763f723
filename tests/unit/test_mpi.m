function tests = test_mpi()
    tests = localfunctions();
end

% Runs the job `name` of mpi_job.m, and returns what each process found.
function found = run_job(processes, name)
    skip_unless(exist('mpstensor_mpi', 'file') == 3, 'needs MPI');
    run_shell(mpi_command(processes, sprintf('mpi_job(''%s'');', name)));
    found = arrayfun(@(rank) load(sprintf('found%d.mat', rank)), 0:processes - 1);
end

function check_shares(shares)
    [job.X, job.labels] = labelled_tensor([9, 6, 5], 3, 10, 1);
    job.tall = decaying_tensor([1100, 30]);
    job.shares = shares;
    save('-v7', 'job.mat', '-struct', 'job');
    found = run_job(numel(shares), 'train');
    expected = mpi_job('train_alone');
    for i = 1:numel(expected.models)
        for process = found
            assert(isequal(process.models{i}, found(1).models{i}));
        end
        assert_same_model(found(1).models{i}, expected.models{i}, 1e-9);
        cores = arrayfun(@(process) process.cores{i}, found, 'UniformOutput', false);
        assert(cellfun('size', cores, 1), shares);
        assert_near(cat(1, cores{:}), expected.cores{i}, 1e-9);
    end
end

function one_process_gives_what_the_array_gives()
    slow();
    check_shares(30);
end

function two_processes_give_what_the_array_gives()
    check_shares([1, 29]);
end

function three_processes_give_what_the_array_gives()
    slow();
    check_shares([0, 19, 11]);
end

function processes_give_the_predictions_of_one_fit()
    slow();
    [job.X, job.labels] = striped_images(8, 1800);
    job.X = double(job.X) + 90 * randn(size(job.X));
    job.shares = [700, 0, 1100];
    save('-v7', 'job.mat', '-struct', 'job');
    found = run_job(3, 'fit');
    expected = quietly(@mpi_job, 'fit_alone');
    for process = found
        assert(process.answers(1:2, 1), expected.answers(1:2, 1));
        assert_near(process.answers(3:end), expected.answers(3:end), 1e-4);
    end
end

function a_failure_of_one_is_a_failure_of_all()
    expected = {'nonFinite', 'sampleSize', 'dataClass', 'unknownOption', 'threshold', ...
                'processesDiffer', 'processesDiffer', 'processesDiffer', 'processesDiffer', ...
                'labelCount', 'labels', 'source', 'sourceChanged', 'option', 'option', ...
                'nonFinite', 'labelCount', 'processesDiffer', 'unknownOption', 'sampleSize', ...
                'nonFinite', 'none', 'none'};
    for process = run_job(3, 'fail')
        assert(strrep(process.causes, 'mpstensor:', ''), expected);
    end
end

function processes_with_other_weights_are_refused()
    tiny_network('machine0/model');
    tiny_network('machine1/model');
    bytes = mpstensor.files.read_file('machine1/model/model.safetensors');
    bytes(end - 3) = bitxor(bytes(end - 3), 1); % the lowest bit of the last weight
    mpstensor.write_file('machine1/model/model.safetensors', bytes);
    assert([run_job(2, 'networks').causes], repmat({'mpstensor:processesDiffer'}, 1, 2));
end

function a_process_that_ends_early_hangs_nobody()
    found = run_job(2, 'leave');
    assert(found(1).causes, {'mpstensor:processExited'});
end

function without_mpi_the_option_says_what_to_install()
    folder = fileparts(which('mps_train'));
    copyfile(folder, 'package');
    [~] = unlink('package/mpstensor_mpi.mex');
    code = sprintf(['rmpath(''%s''); addpath(''package''); [rank, count] = tensor_mpi(); ' ...
                    'assert([rank, count], [0, 1]); mps_train(rand(3)); assert_refused(' ...
                    '@() mps_train(rand(3), ''Distributed'', true), ''noMpi'', ' ...
                    '''libopenmpi-dev'');'], ...
                   folder);
    run_shell(octave_command(code));
end
