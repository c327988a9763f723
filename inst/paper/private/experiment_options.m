function [path, options] = experiment_options(inputs, methods, epsilons, more)
    % The options that all experiments take, with this one's defaults and its further ones.
    table = {'Methods', methods, 'any'
             'Epsilons', epsilons, 'thresholds'
             'Left', [], 'modes'
             'Right', [], 'modes'
             'Center', [], 'flag'
             'Ranks', [], 'sizes'
             'Seed', 0, 'count'
             'Plot', true, 'flag'
             'OutputDir', '', 'text'
             'Verbose', true, 'flag'};
    [path, options] = path_and_options(inputs, [table; more]);
    if ~isempty(options.OutputDir)
        % Better to learn now than after the run that nothing can be written.
        options.OutputDir = mpstensor.full_path(options.OutputDir);
        [made, message] = mkdir(options.OutputDir);
        if ~made
            error('mpstensor:write', 'cannot make %s: %s', options.OutputDir, message);
        end
    end
    can_be_seen = ~mpstensor.is_octave() || have_window_system() || ~isempty(options.OutputDir);
    options.Plot = options.Plot && can_be_seen;
end
