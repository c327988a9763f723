function restore = seed_method(method, seed)
    % A user's method may draw random numbers, and its results must repeat all the same. The
    % caller's random state comes back when `restore` is cleared.
    restore = [];
    if isempty(method.plugin)
        old = rng();
        restore = onCleanup(@() rng(old));
        rng(seed);
    end
end
