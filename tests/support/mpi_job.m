function found = mpi_job(name)
    % One process's part in a test of test_mpi.m. It saves what it found, in the current folder.
    if strcmp(name, 'train_alone')
        found = train_all(load('job.mat'), 1:30, {});
        return
    elseif strcmp(name, 'fit_alone')
        found = fit_all(load('job.mat'), 1:1800, {});
        return
    end
    rank = tensor_mpi();
    switch name
        case 'train'
            job = load('job.mat');
            mine = sum(job.shares(1:rank)) + (1:job.shares(rank + 1));
            found = train_all(job, mine, {'Distributed', true});
        case 'fit'
            job = load('job.mat');
            mine = sum(job.shares(1:rank)) + (1:job.shares(rank + 1));
            found = fit_all(job, mine, {'Distributed', true});
        case 'fail'
            found.causes = cellfun(@(pair) cause_of(pair{1 + (rank == 1)}), faults(), ...
                                   'UniformOutput', false);
        case 'networks'
            % Each process has its own folder under one name, as on separate machines.
            home = cd(sprintf('machine%d', rank));
            request = {@tensor_fit, rand(8, 8, 6), [1, 1, 1, 2, 2, 2], 'Network', 'model'};
            found.causes = {cause_of(request)};
            cd(home);
        case 'leave'
            found.causes = {};
            if rank == 0
                found.causes = {cause_of({@mps_train, rand(3, 4, 5)})};
            end
    end
    save('-v7', sprintf('found%d.mat', rank), '-struct', 'found');
    clear('all');
end

function found = train_all(job, mine, options)
    X = job.X(:, :, :, mine);
    names = {'a', 'bb', 'c'};
    halves = {X(:, :, :, 1:floor(end / 2)), X(:, :, :, floor(end / 2) + 1:end)};
    found = struct('models', {{}}, 'cores', {{}});
    for data = {X, tensor_source(@(i) halves{i}, 2), job.tall(:, mine), uint8(99 * X + 99)}
        for solver = {'auto', 'svd'}
            for request = {{@mps_train}, {@hooi_train}, {@ttpca_train, 0.9, 4}, ...
                           {@mpca_train, 'Labels', job.labels(mine)}, ...
                           {@mpca_train, 'Labels', names(job.labels(mine))}}
                [model, cores] = request{1}{1}(data{1}, request{1}{2:end}, 'Solver', solver{1}, ...
                                               options{:});
                if ~strcmp(model.method, 'ttpca')
                    width = size(tensor_features(model, []), 2);
                    cores = reshape(cores, width, numel(mine))';
                end
                found.models{end + 1} = model;
                found.cores{end + 1} = cores;
            end
        end
    end

    % The first sample is real, so a process may have no complex one.
    Z = X + 1i * flip(X, 1) .* reshape(mine > 1, 1, 1, 1, []);
    [found.models{end + 1}, cores] = mps_train(Z, options{:});
    found.cores{end + 1} = reshape(cores, size(cores, 1) * size(cores, 2), numel(mine)).';
end

function found = fit_all(job, mine, options)
    names = {'lying'; 'standing'};
    X = job.X(:, :, mine);
    calls = {X, names(job.labels(mine)), {'Lift', 'gradients', 'Landmarks', 200}
             tensor_source(@(i) X, 1), int64(job.labels(mine)), ...
             {'Classifier', 'lda', 'Epsilon', 0.9}
             X, job.X(2, 3, mine)(:), {'Task', 'regression', 'Lift', 'none', 'Landmarks', 200}};
    found.answers = {};
    for call = calls'
        fit = quiet_fit(call{1}, call{2}, call{3}{:}, options{:});
        found.answers(end + 1, :) = nthargout(1:2, @tensor_predict, fit, job.X(:, :, 1:200));
    end
end

% Each pair is what the other processes ask for, and what process 1 does.
function pairs = faults()
    X = rand(4, 5, 6);
    good = {@mps_train, X};
    labelled = {@mpca_train, X, 'Labels', 1:6};
    fitting = {@tensor_fit, X, [1, 1, 1, 2, 2, 2]};
    filling = {@mps_train, X ./ (X < 0.9) .* (X < 0.9), 'Missing', 'fill'};
    pairs = {{good, {@mps_train, cat(3, X, NaN(4, 5))}}, {good, {@mps_train, rand(5, 4, 6)}}, ...
             {good, {@mps_train, {X}}}, {good, [good, {'Colour', 1}]}, {good, [good, {90}]}, ...
             {good, [good, {0.5}]}, {good, [good, {'Center', false}]}, {good, {@hooi_train, X}}, ...
             {labelled, labelled(1:2)}, {labelled, [labelled(1:3), {1:5}]}, ...
             {labelled, [labelled(1:3), {NaN(1, 6)}]}, ...
             {good, {@mps_train, tensor_source(@(i) X(:, :, [1, 4 * i]), 2)}}, ...
             {good, {@mps_train, tensor_source(@(i) rand(4, 5, 2), 2)}}, ...
             {good, [good, {'Ranks', -1}]}, ...
             {{@ttpca_train, X, 1, 2}, {@ttpca_train, X, 1, 0.5}}, ...
             {fitting, {@tensor_fit, cat(3, X(:, :, 1:5), NaN(4, 5)), fitting{3}}}, ...
             {fitting, {@tensor_fit, X, 1:5}}, {fitting, [fitting, {'Seed', 1}]}, ...
             {fitting, [fitting, {'Colour', 1}]}, ...
             {fitting, {@tensor_fit, X(1:3, :, :), fitting{3}}}, ...
             {filling, [{@mps_train, NaN(4, 5, 2)}, filling(3:4)]}, {filling, filling}, ...
             {good, good}};
end

function cause = cause_of(request)
    cause = 'none';
    try
        request{1}(request{2:end}, 'Distributed', true);
    catch failure
        cause = failure.identifier;
    end
end
