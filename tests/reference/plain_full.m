function A = plain_full(cores)
    % The array that the cores of a tensor train stand for.
    A = 1;
    for core = cores(:)'
        rank = size(core{1}, 1);
        A = reshape(A, [], rank) * reshape(core{1}, rank, []);
    end
    A = reshape(A, [cellfun('size', cores(:)', 2), 1]);
end
