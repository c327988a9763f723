function assert_refused(call, cause, pattern)
    % The call must fail with mpstensor:<cause>, and a message that matches the pattern.
    try
        call();
    catch failure
        assert(~isempty(regexp(failure.identifier, ['^mpstensor:(' cause ')$'], 'once')) && ...
               ~isempty(regexp(failure.message, pattern, 'once')), ...
               '%s gave [%s] "%s", not [%s] "%s"', func2str(call), failure.identifier, ...
               failure.message, cause, pattern);
        return
    end
    error('%s was not refused', func2str(call));
end
