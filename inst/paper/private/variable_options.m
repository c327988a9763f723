function table = variable_options()
    % The options by which every loader lets the user name the variables of a .mat file.
    table = {'Variable', '', 'text'
             'LabelVariable', '', 'text'};
end
