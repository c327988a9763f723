function [index, classes] = labels_across_processes(labels, count, is_distributed)
    % The labels of all MPI processes, in the order of their ranks, as mpstensor.data.encode_labels
    % gives them. This process has `count`. Without MPI, they are these alone.
    [index, classes] = mpstensor.data.encode_labels(labels, count);
    if ~is_distributed
        return
    end

    % Each class as a row of numbers: its value, or the bytes of a text or of an integer.
    kinds = {'cell', 'char', 'double', 'single', 'logical', 'int8', 'uint8', 'int16', 'uint16', ...
             'int32', 'uint32', 'int64', 'uint64'};
    kind = find(strcmp(class(classes), kinds)) * (count > 0);
    keys = as_keys(classes);
    facts = mpstensor.internal.stack_processes([kind, size(keys, 2)]);
    kind = unique(facts(facts(:, 1) > 0, 1));
    if numel(kind) > 1
        error('mpstensor:processesDiffer', 'the processes'' labels are of the classes %s', ...
              strjoin(kinds(kind), ' and '));
    elseif isempty(kind)
        return
    end

    keys = [keys, -ones(size(keys, 1), max(facts(:, 2)) - size(keys, 2))];
    [all_keys, earlier] = mpstensor.internal.stack_processes(keys);
    [number, classes] = mpstensor.data.encode_labels(from_keys(all_keys, kinds{kind}), ...
                                                     size(all_keys, 1));
    index = mpstensor.internal.stack_processes(reshape(number(earlier + index), [], 1));
end

function keys = as_keys(classes)
    if iscell(classes)
        keys = -ones(numel(classes), max([cellfun('length', classes); 1]));
        for i = 1:numel(classes)
            keys(i, 1:numel(classes{i})) = classes{i};
        end
    elseif isinteger(classes)
        keys = double(reshape(typecast(classes(:), 'uint8'), [], numel(classes))');
    else
        keys = double(classes);
    end
end

function classes = from_keys(keys, kind)
    if strcmp(kind, 'cell')
        classes = cellfun(@(key) {char(key(key >= 0))}, num2cell(keys, 2));
    elseif ~isempty(strfind(kind, 'int'))
        classes = typecast(reshape(uint8(keys'), [], 1), kind);
    else
        keys(keys < 0 & strcmp(kind, 'char')) = ' ';
        classes = cast(keys, kind);
    end
end
