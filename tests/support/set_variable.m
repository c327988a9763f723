function restore = set_variable(name, value)
    % Sets an environment variable for as long as the result is held.
    old = getenv(name);
    restore = onCleanup(@() put_back(name, old));
    setenv(name, value);
end

function put_back(name, old)
    if isempty(old)
        unsetenv(name);
    else
        setenv(name, old);
    end
end
