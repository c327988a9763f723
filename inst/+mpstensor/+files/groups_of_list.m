function groups = groups_of_list(files)
    % The groups that some files would have if the folder that holds them all were read, or {}.
    groups = cell(0, 1);
    ends = cellfun(@(file) find(file == '/' | file == filesep(), 1, 'last'), files);
    folders = unique(arrayfun(@(i) {files{i}(1:ends(i))}, 1:numel(files)));
    if numel(folders) < 3
        return
    end

    list = mpstensor.files.catalog(files);
    if list.has_classes
        [~, found] = mpstensor.files.find_clips(list, false);
        [is_listed, places] = ismember(files, list.files);
        if all(is_listed) && ~isempty(found)
            groups = found(places);
        end
    end
end
