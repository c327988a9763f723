function [is_frames, groups] = find_clips(list, has_pages)
    % Whether the files of a catalog are frames of clips, and each one's group, or {} if the folders
    % name none. `has_pages` marks the files that are stacks by themselves.
    %
    % Frames lie in a folder below their class, and their names differ in their numbers alone. A
    % group is a person or a session, whose folder may appear in every class, or else the clip.
    is_frames = false;
    groups = cell(0, 1);
    is_below = ~cellfun('isempty', list.below);
    if ~any(is_below)
        return
    end

    paths = mpstensor.internal.as_valid_text(list.files);
    [~, first, folder_of] = unique(regexprep(paths, '[\\/][^\\/]*$', ''), 'first');
    stems = regexprep(regexprep(lower(paths), '^.*[\\/]', ''), '\d+', '');
    is_frames = all(is_below) && all(strcmp(stems, stems(first(folder_of)))) && ...
                median(accumarray(folder_of(:), 1)) > 1 && ~all(has_pages);

    mpstensor.files.note('', 'the folders below the classes are taken as groups');
    subjects = regexprep(mpstensor.internal.as_valid_text(list.below), '/.*', '');
    groups = subjects;
    groups(~is_below) = paths(~is_below);
    if is_frames
        is_own_group = strcmp(subjects, mpstensor.internal.as_valid_text(list.below));
        parts = {'', 'test/'};
        groups(is_own_group) = strcat(reshape(parts(1 + list.is_test(is_own_group)), [], 1), ...
                                      list.labels(is_own_group), '/', subjects(is_own_group));
    end
end
