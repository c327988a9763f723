function [roles, features, labels] = known_columns(table, expected, wanted, is_archive)
    % mpstensor.files.sample_columns for a table that follows another, as a fit's new ones do. Its
    % columns are found by their names, or else by their places. Else `features` is empty.
    columns = wanted.layout.columns;
    roles = mpstensor.files.table_roles(table, true);
    roles(roles == 't') = ' ';
    [features, labels] = deal([]);

    % A table may lack the labels, or all but the features.
    places = {1:numel(expected.roles), find(expected.roles ~= 'L'), find(expected.roles == ' ')};
    places = places(cellfun('length', places) == numel(roles));
    count = numel(columns);
    if count == 0 && ~isempty(wanted.sample_size)
        count = prod(wanted.sample_size);
    end

    has_header = ~all(cellfun('isempty', table.names));
    if has_header && mpstensor.files.has_names(columns)
        features = mpstensor.files.columns_like(table.names, columns, table.file);
        [is_known, places] = ismember(lower(table.names), lower(expected.names));
        is_known = is_known & ~cellfun('isempty', table.names) & ~expected.is_old;
        roles(is_known) = expected.roles(places(is_known));
        [~, labels] = ismember(expected.labels, places .* is_known);
    elseif ~isempty(places) && ~is_archive && has_same_order(table, roles, expected, places{1})
        roles = expected.roles(places{1});
        features = find(roles == ' ');
        [~, labels] = ismember(expected.labels, places{1});
        if ~has_header && numel(roles) < numel(expected.roles)
            doubt_places(table, roles);
        end
    elseif count > 0 && nnz(roles == ' ') == count && ~is_archive
        features = find(roles == ' ');
    elseif isempty(columns)
        roles = mpstensor.files.table_roles(table, false);
        roles(roles == 't') = ' ';
    end
    roles(features) = 'f';
    if ~all(labels)
        labels = [];
    end
end

% A header that differs must not call a feature's place a label or a name.
function yes = has_same_order(table, roles, expected, places)
    yes = isequal(table.names, expected.names(places)) || ...
          all(ismember(roles(expected.roles(places) == ' '), ' w'));
end

% A table that lacks its ids is as wide as one that lacks its labels.
function doubt_places(table, roles)
    for column = find(ismember(roles, 'Nc'))
        if numel(unique(table.texts(column))) < numel(table.lines)
            mpstensor.files.doubt('ambiguousData', ...
                                  ['%s has no header, and its column %d is left out as the ' ...
                                   'ids, though it repeats. If that is wrong, give it a ' ...
                                   'header'], table.file, column);
        end
    end
end
