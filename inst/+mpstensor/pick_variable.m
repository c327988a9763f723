function [value, name] = pick_variable(contents, file, option, chosen, usual, fits)
    % MPSTENSOR.PICK_VARIABLE  Find a variable of a .mat file, whatever it is called.
    %
    %   [value, name] = mpstensor.pick_variable(contents, file, option, chosen, usual, fits)
    %
    % Takes the variable `chosen`, if that is not empty. Else, of those for which fits(value) is
    % true, takes one with a name in the cellstr `usual`, or the only one. Letter case does not
    % matter. An error lists the variables, and names `option` as the way to choose.
    %
    % Example:
    %   contents = struct('data', ones(2, 2, 2), 'note', 'text');
    %   mpstensor.pick_variable(contents, 'my.mat', 'Variable', '', {'X'}, @isnumeric)
    %
    % See also mpstensor.read_mat.
    names = fieldnames(contents);
    values = struct2cell(contents);

    if isempty(chosen)
        found = logical(cellfun(fits, values));
        named = found & ismember(lower(names), lower(usual));
    else
        found = strcmpi(names, chosen);
        named = strcmp(names, chosen);
    end
    if any(named)
        found = named;
    end

    if nnz(found) ~= 1
        entry = @(name, v) sprintf('%s (%s %s)', name, mpstensor.size_text(size(v)), class(v));
        list = cellfun(entry, names', values', 'UniformOutput', false);
        wanted = [{chosen}, usual, {'wanted'}];
        error('mpstensor:variable', ...
              'cannot tell which variable of %s is %s. It holds %s; name one with ''%s''', ...
              file, wanted{find(~cellfun('isempty', wanted), 1)}, strjoin(list, ', '), option);
    end
    [value, name] = deal(values{found}, names{found});
end
