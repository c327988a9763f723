function [files, folders] = list_files(folder, pattern, depth)
    % MPSTENSOR.LIST_FILES  The files and subfolders of a folder, in natural order, without litter.
    %
    %   [files, folders] = mpstensor.list_files(folder, pattern, depth)
    %
    % Both are columns of full paths, with obj2 before obj10. File names must match the regular
    % expression `pattern`, in any letter case. Files are sought `depth` folders down. Hidden
    % entries and __MACOSX are left out.
    %
    % Example:
    %   files = mpstensor.list_files(fileparts(which('knn_train')), '^knn.*\.m$', 0)
    if ~isfolder(folder)
        error('mpstensor:missingFile', 'there is no folder %s', folder);
    end
    if mpstensor.is_octave()
        names = readdir(folder); % dir would read brackets in the path as a pattern
    else
        entries = dir(folder);
        names = {entries.name}';
    end
    names = names(~strncmp(names, '.', 1) & ~strcmp(names, '__MACOSX'));
    names = names(natural_order(names));
    paths = cellfun(@(name) [folder filesep name], names(:), 'UniformOutput', false);
    is_folder = cellfun(@isfolder, paths);
    folders = paths(is_folder);
    fitting = ~cellfun('isempty', regexpi(as_valid_text(names(:)), pattern, 'once'));
    files = paths(~is_folder & fitting);
    for i = 1:numel(folders) * (depth > 0)
        files = [files; mpstensor.list_files(folders{i}, pattern, depth - 1)];
    end
end

function order = natural_order(names)
    keys = regexprep(lower(as_valid_text(names)), '(\d+)', [repmat('0', 1, 20) '$1']);
    [~, order] = sort(regexprep(keys, '\d*(\d{20})', '$1'));
end

% Regular expressions refuse names that are not UTF-8, as old archives have them.
function names = as_valid_text(names)
    for i = find(cellfun(@(name) any(name > 127), names(:)'))
        try
            regexp(names{i}, '.', 'once');
        catch
            names{i}(names{i} > 127) = '_';
        end
    end
end
