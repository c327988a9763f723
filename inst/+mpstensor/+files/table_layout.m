function table = table_layout(layout)
    % How the first table of a set was read, and so how later ones must be: the `table` of a
    % layout, or a blank one. `roles` has a letter for each column:
    %   ' '  A feature or a channel     'c'  It counts the rows    'w'  Words
    %   'L'  The labels                 't'  Time                  'x'  New since the first table
    %   'G'  The groups                 'a'  An axis
    %   'N'  The samples' names         'l', 'g', 'n'  Called as labels, groups or names are
    table.names = {};
    table.roles = '';
    table.labels = []; % their columns, in order
    table.least_width = 0; % of a table with no header, whose columns may happen to be empty
    table.is_turned = false; % each column of the file is a sample
    table.label_form = ''; % see mpstensor.files.table_labels
    table.time_step = NaN; % the usual one, of recordings that have a time
    table.axis = [];
    table.may_be_time = false; % the axis, so that files may differ in length

    % Fits of release 3 and before know only their own columns.
    table.is_old = nargin > 0 && ~isempty(layout.columns) && ...
                   (~isfield(layout, 'table') || isempty(layout.table));
    if table.is_old
        table.names = layout.columns;
    elseif nargin > 0 && ~isempty(layout.columns)
        for name = fieldnames(table)'
            is_alike = @(x) strcmp(class(x), class(table.(name{1})));
            table.(name{1}) = mpstensor.internal.check_field(layout.table, name{1}, is_alike, ...
                                                             'as the loader left it');
        end
    end
end
