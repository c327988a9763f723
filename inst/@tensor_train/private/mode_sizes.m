function sizes = mode_sizes(C)
    sizes = cellfun('size', C, 2);
end
