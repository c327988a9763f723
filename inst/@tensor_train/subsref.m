function varargout = subsref(t, how)
    % SUBSREF  An entry of a tensor train, or a part of it.
    %
    %   x = t(2, 3, 1)
    %   s = t(2, :, 1:4)
    %   x = t(places)
    %
    % With one subscript for each mode the result is a number. Lists, masks and colons give a train,
    % which keeps all the modes. A lone subscript counts through the entries, as in an array.
    if ~strcmp(how(1).type, '()')
        error('mpstensor:subscript', ...
              'a train takes only ( ); cores(t), ranks(t) and size(t) give its parts');
    end
    indices = how(1).subs;
    if isscalar(indices) && numel(t.cores) > 1
        part = by_place(t, indices{1});
    else
        part = by_modes(t, indices);
    end
    if numel(how) > 1
        part = subsref(part, how(2:end));
    end
    varargout = {part}; % for t.name and t{...}, Octave asks for numel(t) values
end

function part = by_modes(t, indices)
    sizes = mode_sizes(t.cores);
    order = numel(sizes);
    if any(sizes(numel(indices) + 1:end) > 1)
        error('mpstensor:subscript', 'there are %d subscripts for a train of %d modes', ...
              numel(indices), order);
    end
    indices(end + 1:order) = {1};

    % Plain numbers are checked as they are looked up.
    if numel(indices) == order && all(cellfun('isclass', indices, 'double') & ...
                                      cellfun('prodofsize', indices) == 1)
        part = entries(t, [indices{:}]);
        return
    end

    sizes(end + 1:numel(indices)) = 1;
    is_entry = ~any(strcmp(indices, ':'));
    for k = 1:numel(indices)
        indices{k} = checked_index(indices{k}, sizes(k), sprintf('mode %d', k));
    end
    if any(cellfun('prodofsize', indices(order + 1:end)) > 1)
        error('mpstensor:subscript', 'the train has only %d modes', order);
    elseif is_entry && all(cellfun('prodofsize', indices) == 1)
        part = entries(t, [indices{1:order}]);
        return
    end
    for k = 1:order
        t.cores{k} = t.cores{k}(:, indices{k}, :);
    end
    t.cores = balanced(t.cores, 0);
    part = t;
end

function values = by_place(t, places)
    if strcmp(places, ':')
        values = reshape(full(t), [], 1);
        return
    end
    checked = checked_index(places, min(numel(t), flintmax), 'the train');
    values = entries(t, subscripts_at(checked, mode_sizes(t.cores)));
    if ~islogical(places)
        values = reshape(values, size(places));
    end
end

function index = checked_index(given, count, owner)
    index = given;
    if strcmp(given, ':')
        index = 1:count;
    elseif islogical(given)
        index = find(given);
    end
    if ~isnumeric(index) || ~isreal(index) || isempty(index) || ...
       ~all(index(:) >= 1 & index(:) <= count & index(:) == round(index(:)))
        error('mpstensor:subscript', ...
              'the subscript of %s is %s; it must pick one or more whole numbers from 1 to %d', ...
              owner, mpstensor.describe(given), count);
    end
    index = full(double(index));
end
