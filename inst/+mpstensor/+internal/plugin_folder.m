function folder = plugin_folder(kind)
    % Where the plug-ins of one kind lie.
    own_name = mfilename('fullpath');
    folder = [own_name(1:end - numel('internal/plugin_folder')), kind];
end
