function names = public_functions()
    % The names that INDEX lists.
    names = regexp(fileread(project_path('INDEX')), '(?<=\n )\w+', 'match');
end
