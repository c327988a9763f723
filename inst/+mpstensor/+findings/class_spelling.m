function texts = class_spelling(dataset)
    % Classes whose names differ only in letter case or blanks, in either part of the set.
    texts = {};
    if ~ischar(dataset.classes) && ~iscell(dataset.classes)
        return
    end
    names = mpstensor.data.label_names(dataset.classes);
    test_part = dataset.origin.test_part;
    if ~isempty(test_part) && iscellstr(test_part.labels)
        names = [names; unique(test_part.labels)];
    end
    [keys, first] = unique(mpstensor.data.name_keys(names));
    names = names(first);

    % The letters 'a' and 'A' may well be two classes.
    plain = cellfun(@(key) {plain_form(key)}, keys);
    [~, ~, spelling] = unique(plain);
    for same = find(accumarray(spelling(:), 1) > 1)'
        alike = names(spelling == same);
        if max(cellfun('length', alike)) > 1
            texts{end + 1} = sprintf(['the classes ''%s'' differ only in letter case or ' ...
                                      'blanks, and are taken as different. If they are one ' ...
                                      'class, spell them alike'], strjoin(alike', ''' and '''));
        end
    end
end

function name = plain_form(name)
    no_break_space = char([194, 160]);
    name = strrep(name, no_break_space, '');
    name(name == ' ' | (name >= 9 & name <= 13)) = [];
    if mpstensor.internal.is_utf8(name)
        name = lower(name);
    end
end
