function plugin = plugin(kind, name)
    % One plug-in, with defaults for what its file leaves out, or [] if there is none of this name.
    % It is remembered, since a prediction has no time for files. After a change to
    % its file, `clear functions` makes it be read again.
    persistent known
    key = [kind '_' name];
    if isfield(known, key)
        plugin = known.(key);
        return
    end

    plugin = [];
    folder = mpstensor.internal.plugin_folder(kind);
    if ~isvarname(name) || ~isfile([folder, filesep(), name, '.m'])
        return
    end

    plugin = feval(['mpstensor.internal.blank_' kind], name);
    own = feval(['mpstensor.' kind '.' name]);
    for field = fieldnames(own)'
        if ~isfield(plugin, field{1})
            error('mpstensor:plugin', 'the plug-in %s sets ''%s''; its fields may be %s', name, ...
                  field{1}, strjoin(fieldnames(plugin)', ', '));
        end
        plugin.(field{1}) = own.(field{1});
    end
    known.(key) = plugin;
end
