function X = join(parts, dim)
    % cat(dim, parts{:}), but parts of different classes become doubles, where cat would round them.
    if numel(unique(cellfun(@class, parts, 'UniformOutput', false))) > 1
        parts = cellfun(@double, parts, 'UniformOutput', false);
    end
    X = cat(dim, parts{:});
end
