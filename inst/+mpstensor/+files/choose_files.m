function is_chosen = choose_files(files, labels_file, images_only)
    % Which of all the files under a folder are its samples: those of the commonest family. So a
    % meta.mat beside pictures is passed over, as is a preview beside arrays. What may be missed is
    % named.
    families = {'arrays', 'pictures', 'slices', 'sounds', 'tables'};
    if images_only
        families = {'pictures', 'slices'};
    end
    names = mpstensor.internal.as_valid_text(files);
    [formats, which, is_known] = mpstensor.files.format_of(files);
    [~, family] = ismember({formats.family}, families);
    family(strcmp({formats.holds}, 'files')) = 0;
    family = reshape(family(which), [], 1) .* is_known;

    % The voxels of a pair are read with their header, and a header alone is something else.
    [is_lone_header, is_voxels] = find_pairs(names);
    family(is_lone_header | strcmp(files, labels_file)) = 0;
    is_table = family > 0 & reshape(strcmp({formats(which).family}, 'tables'), [], 1);
    is_other = family > 0 & ~is_table;

    % A set of the UCR or the UEA archive comes in several formats at once, with a picture.
    is_part = mpstensor.internal.match_names(names, '_(train|test)\.ts$');
    if ~any(is_part)
        is_part = mpstensor.internal.match_names(names, '_(train|test)\.tsv$');
    end

    % Tables mostly describe the files beside them.
    is_chosen = is_part & is_table;
    if any(is_chosen) && nnz(is_other) <= 4
        return
    elseif ~any(is_other) || (nnz(is_table) >= 8 && nnz(is_table) > 4 * nnz(is_other))
        is_chosen = is_table;
    else
        is_chosen = is_other & family == mode(family(is_other));
    end

    if any(is_other & ~is_chosen)
        mpstensor.files.doubt('looseFiles', ...
                              '%d files are of another kind than most, and are left out: %s', ...
                              nnz(is_other & ~is_chosen), ...
                              mpstensor.files.some_names(files(is_other & ~is_chosen)));
    end
    mpstensor.files.doubt_unread(files(~is_chosen & ~is_other & ~is_voxels & ...
                                       ~strcmp(files, labels_file)), nnz(is_chosen));
end

function [is_lone_header, is_voxels] = find_pairs(names)
    is_lone_header = mpstensor.internal.match_names(names, '\.hdr(\.gz)?$');
    is_voxels = mpstensor.internal.match_names(names, '\.img(\.gz)?$');
    if any(is_lone_header) || any(is_voxels)
        stems = regexprep(names, '\.\w+(\.gz)?$', '');
        paired = intersect(stems(is_lone_header), stems(is_voxels));
        is_lone_header = is_lone_header & ~ismember(stems, paired);
        is_voxels = is_voxels & ismember(stems, paired);
    end
end
