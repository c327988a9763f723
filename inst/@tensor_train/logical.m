function yes = logical(~)
    % LOGICAL  A tensor train is neither true nor false.
    error('mpstensor:dataClass', 'a train is neither true nor false; test norm(t), or full(t)');
end
