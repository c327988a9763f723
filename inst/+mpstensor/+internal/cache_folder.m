function folder = cache_folder()
    % The package's folder in the user's cache. It need not exist yet.
    home = getenv('XDG_CACHE_HOME');
    if isempty(home)
        home = '~/.cache';
    end
    folder = mpstensor.full_path([home '/mpstensor']);
end
