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
    names = mpstensor.internal.entries_of(folder);
    names = names(~strncmp(names, '.', 1) & ~strcmp(names, '__MACOSX'));
    plain = mpstensor.internal.as_valid_text(names(:));

    % Every number is padded to 20 digits, so that it sorts by its value.
    keys = regexprep(lower(plain), '(\d+)', '00000000000000000000$1');
    [~, order] = sort(regexprep(keys, '\d*(\d{20})', '$1'));
    paths = cellfun(@horzcat, repmat({[folder filesep]}, numel(order), 1), ...
                    reshape(names(order), [], 1), 'UniformOutput', false);

    is_folder = reshape(isfolder(paths), [], 1);
    folders = paths(is_folder);
    files = paths(~is_folder & mpstensor.internal.match_names(plain(order), pattern));
    if depth > 0
        for i = 1:numel(folders)
            files = [files; mpstensor.list_files(folders{i}, pattern, depth - 1)];
        end
    end
end
