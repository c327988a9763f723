function model = store_classes(model, classes)
    % Puts the classes into a model so that every format of `save` keeps them.
    %
    % Octave writes a .mat file that it cannot read if a text of 3 or 4 bytes is not UTF-8, as a
    % Latin-1 label may be. Such a text gets blanks, which stored_classes takes off again.
    padding = 0;
    if iscell(classes)
        padding = 2 * cellfun(@breaks_a_file, classes);
        for i = find(padding)'
            classes{i} = [classes{i}, blanks(padding(i))];
        end
    elseif ischar(classes) && breaks_a_file(classes)
        padding = 2;
        classes(:, end + (1:padding)) = ' ';
    end

    model.classes = classes;
    if any(padding)
        model.class_padding = padding;
    end
end

function breaks = breaks_a_file(text)
    breaks = any(numel(text) == [3, 4]) && any(text(:) > 127) && ...
             ~mpstensor.internal.is_utf8(text(:)');
end
