function numbers = numbers_in_names(files, pattern)
    % The numbers that a pattern's groups find in each file's name, one row a file.
    tokens = regexpi(files, [pattern '[^\\/]*$'], 'tokens', 'once');
    numbers = cell2mat(cellfun(@(found) str2double(found(:)'), tokens, 'UniformOutput', false));
end
