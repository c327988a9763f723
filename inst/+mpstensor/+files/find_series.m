function [series, spacings, names] = find_series(files)
    % Which DICOM files are the slices of one volume: a cell with the files' numbers for each
    % sample, in the order of their positions. `spacings` has the distance between its slices, or
    % NaN.
    %
    % Slices lie in one folder, and name one series. A volume that has its folder to itself is
    % called by that in `names`, and any other sample by its first file.
    count = numel(files);
    keys = cell(count, 1);
    places = NaN(count, 2);
    for i = 1:count
        info = mpstensor.files.dicom_info(files{i});
        tag = @(name, default) mpstensor.files.dicom_tag(info, name, default);
        cosines = tag('ImageOrientationPatient', [1, 0, 0, 0, 1, 0]);
        normal = cross(cosines(1:3), cosines(4:6));
        places(i, :) = [dot(normal, tag('ImagePositionPatient', NaN(1, 3))), ...
                        tag('InstanceNumber', NaN)];

        name = tag('SeriesInstanceUID', '');
        keys{i} = [fileparts(files{i}), '/', name, sprintf(' %.1f', abs(cosines))];
        if (isempty(name) && isnan(places(i, 1))) || tag('NumberOfFrames', 1) > 1
            keys{i} = files{i};
        end
    end

    [~, first, key_of] = unique(keys, 'first');
    series = {};
    spacings = [];
    for members = mpstensor.algebra.groups_of(reshape(first(key_of), [], 1))
        [own, spacing] = in_order(members{1}, places(members{1}, :), files);
        series = [series; own];
        spacings(end + 1:numel(series), 1) = spacing;
    end

    [firsts, order] = sort(cellfun(@min, series));
    [series, spacings, names] = deal(series(order), spacings(order), files(firsts));
    folders = cellfun(@fileparts, names, 'UniformOutput', false);
    [~, ~, folder_of] = unique(folders);
    sharers = accumarray(folder_of(:), 1);
    is_alone = sharers(folder_of(:)) == 1 & cellfun('length', series) > 1;
    names(is_alone) = folders(is_alone);
end

% Files that have neither positions nor numbers of their own are samples of their own.
function [series, spacing] = in_order(members, places, files)
    spacing = NaN;
    column = find(~any(isnan(places), 1) & any(places ~= places(1, :), 1), 1);
    if isempty(column)
        series = num2cell(members(:));
        return
    end
    [sorted, order] = sort(places(:, column));
    series = {members(order)};

    steps = diff(sorted);
    folder = fileparts(files{members(1)});
    if any(steps <= 1e-3 * max(steps))
        error('mpstensor:ambiguousData', ...
              ['in %s, several slices of one series lie at one place, as those of several ' ...
               'echoes or times do. Put each volume in a folder of its own'], folder);
    elseif any(steps > 1.5 * min(steps))
        warning('mpstensor:unevenSlices', ...
                'the slices in %s are unevenly spaced; one may be missing', folder);
    end
    if column == 1
        spacing = median(steps);
    end
end
