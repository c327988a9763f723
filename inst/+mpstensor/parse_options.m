function options = parse_options(pairs, table)
    % MPSTENSOR.PARSE_OPTIONS  Read name/value options as every function of the package does.
    %
    %   options = mpstensor.parse_options(pairs, table)
    %
    % The table has a row {name, default, kind} for each option; see mpstensor.check_value for the
    % kinds. Names match in any letter case, and a value of [] stands for the default.
    %
    % Example:
    %   options = mpstensor.parse_options({'seed', 3}, {'Seed', 0, 'count'; 'Plot', true, 'flag'})
    %
    % See also mpstensor.check_value.
    names = table(:, 1)';
    options = cell2struct(table(:, 2), names, 1);
    for i = 1:2:numel(pairs)
        row = [];
        if ischar(pairs{i}) && isrow(pairs{i})
            row = find(strcmpi(pairs{i}, names));
        end
        if isempty(row)
            error('mpstensor:unknownOption', '%s is not an option; the options are %s', ...
                  mpstensor.describe(pairs{i}), strjoin(names, ', '));
        elseif i == numel(pairs)
            error('mpstensor:option', '''%s'' has no value; options come in name/value pairs', ...
                  names{row});
        elseif isempty(pairs{i + 1}) && isequal(table{row, 3}, 'modes')
            options.(names{row}) = 0;
        elseif isempty(pairs{i + 1}) && ~iscell(pairs{i + 1})
            options.(names{row}) = table{row, 2};
        else
            options.(names{row}) = mpstensor.check_value(['''' names{row} ''''], pairs{i + 1}, ...
                                                         table{row, 3});
        end
    end
end
