function run_paper(folder)
    % Runs every experiment whose data are under MPSTENSOR_DATA, and says which are missing.
    pie = fullfile(getenv('MPSTENSOR_DATA'), 'pie');
    experiments = {@() experiment_coil('OutputDir', folder)
                   @() test_claims(folder)
                   @() experiment_eyfb('OutputDir', folder)
                   @() experiment_eyfb(pie, 'OutputDir', fullfile(folder, 'pie'))
                   @() experiment_bci('OutputDir', folder)
                   @() experiment_gait('OutputDir', folder, 'Sequences', true)
                   @() experiment_timing('OutputDir', folder)};
    for i = 1:numel(experiments)
        start = tic();
        try
            experiments{i}();
            fprintf('That took %.0f s.\n', toc(start));
        catch failure
            if ~strcmp(failure.identifier, 'mpstensor:noData')
                rethrow(failure);
            end
            fprintf('\nSkipped: %s\n', failure.message);
        end
    end
    fprintf('\nThe tables and figures are in %s\n', folder);
end

% On the training half of Table I's first split. Every count lets Tucker keep all three colours.
function test_claims(folder)
    data = load_coil();
    X = tensor_subset(data.X, holdout_split(data.labels, 0.5, 'Seed', 1));
    [~, handle] = paper_claims(X, [12, 18, 36, 72, 120, 198, 288, 480]);
    mpstensor.save_figure(handle, fullfile(folder, 'claims.png'));
    mpstensor.save_figure(handle, fullfile(folder, 'claims.pdf'));
    close(handle);
end
