function check_heeded(plugins, options, names)
    % Refuses any of these options that was given, if none of the methods would pass it on.
    for name = names
        heeds = @(list) cellfun(@(heeded) any(strcmp(name{1}, heeded)), {list.heeds});
        if ~isempty(options.(name{1})) && ~any(heeds(plugins))
            everyone = mpstensor.internal.plugins('methods');
            error('mpstensor:optionConflict', '''%s'' is for %s, and none of them was chosen', ...
                  name{1}, strjoin({everyone(heeds(everyone)).title}, ', '));
        end
    end
end
