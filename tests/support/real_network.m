function folder = real_network()
    % The folder of the real dinov2-small. It is fetched once, into the build folder, since every
    % test has an empty cache of its own. The test is skipped on a machine that is offline.
    cache = project_path('build', 'cache');
    folder = fullfile(cache, 'mpstensor', 'dinov2-small');
    restore = set_variable('XDG_CACHE_HOME', cache);
    try
        quietly(@mpstensor.load_network, 'dinov2-small');
    catch failure
        is_offline = ~isempty(regexp(failure.message, 'resolve host|connect to', 'once'));
        skip_unless(~is_offline, failure.message);
        rethrow(failure);
    end
end
