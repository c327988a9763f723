function names = suite_names(pattern)
    % The sets of the suite whose names match a pattern.
    files = dir(fullfile(data_path('suite'), '*.mat'));
    names = regexprep({files.name}, '\.mat$', '');
    names = names(~cellfun('isempty', regexp(names, pattern, 'once')));
end
