function [samples, data] = read_scans(read, list, data, options)
    % The scans of a catalog, each turned and mirrored to lie as data.layout says, or else as the
    % first does. read(i, file) reads a file of sample i. It sets data.layout and data.forms.
    count = numel(list.files);
    samples = cell(count, 1);
    [sizes, voxels] = deal(zeros(count, 3));
    is_inverted = false(count, 1);
    meter = mpstensor.progress('reading scans', count, options.Verbose);
    for i = 1:count
        [scan, data.layout] = read_volume(read, list, i, data.layout);
        if isempty(data.layout.directions) && has_directions(scan)
            data.layout.directions = scan.directions;
        end
        if has_directions(scan)
            scan = turned_like(scan, data.layout.directions, list.files{i});
        end
        [samples{i}, sizes(i, :), voxels(i, :)] = deal(scan.X, size(scan.X, 1:3), scan.voxel);
        is_inverted(i) = scan.is_inverted;

        % Large scans need not all be held at their own size.
        if ~isempty(options.Size) && (numel(options.Size) == 2 || sizes(i, 3) > 1)
            samples{i} = mpstensor.resize_image(scan.X, options.Size, options.uses_raw_weights);
        end
        if i == 1
            mpstensor.internal.check_room(2 * numel(samples{1}) * count, ...
                                          sprintf(['without a smaller ''Size'', reading %s ' ...
                                                   'and the rest'], list.files{1}));
        end
        meter = mpstensor.progress(meter, i);
    end

    if any(is_inverted) && ~all(is_inverted)
        mpstensor.files.doubt('mixedDepths', ...
                              ['high values are dark in some scans (MONOCHROME1) and bright in ' ...
                               'the others; they are kept as they are: %s'], ...
                              mpstensor.files.some_names(list.files(is_inverted)));
    end
    voxels(sizes == 1 | ~isfinite(voxels)) = 0;
    data.forms = struct('size', sizes, 'voxel', round(voxels * 1e4) / 1e4);
    data.layout.kind = 'volumes';
    data.layout.voxels = checked_voxels(data.forms.voxel, data.layout.voxels, list.files);
end

function [scan, layout] = read_volume(read, list, i, layout)
    files = list.members{i};
    [scan, layout] = with_polarity(read(i, files{1}), layout, files{1});
    if isscalar(files)
        return
    end
    slices = cellfun(@(file) getfield(with_polarity(read(i, file), layout, file), 'X'), ...
                     files(2:end), 'UniformOutput', false);
    scan.X = mpstensor.files.stack_samples([{scan.X}; slices(:)], files, false);
    if ~isnan(list.spacings(i))
        scan.voxel(3) = list.spacings(i);
    end
end

% High values are dark in MONOCHROME1, and bright in all else. The first file settles which holds.
% A layout of volumes that does not say is that of a fit whose files were kept as they were.
function [scan, layout] = with_polarity(scan, layout, file)
    scan.is_inverted = isfield(scan, 'is_inverted') && scan.is_inverted;
    if isempty(layout.kind) && ~isfield(layout, 'is_inverted')
        layout.is_inverted = scan.is_inverted;
    end
    if isfield(layout, 'is_inverted') && isfield(scan, 'range_sum') && ...
       scan.is_inverted ~= isequal(layout.is_inverted, true)
        scan.X = scan.range_sum - scan.X;
        scan.is_inverted = ~scan.is_inverted;
        mpstensor.files.note(file, 'dark and bright were swapped, to match MONOCHROME%d', ...
                             2 - scan.is_inverted);
    end
end

function has = has_directions(scan)
    has = ~isempty(scan.directions) && all(isfinite(scan.directions(:))) && ...
          rank(scan.directions) == 3;
end

% Each wanted mode takes the one that runs most nearly its way. A single slice stays in its plane.
function scan = turned_like(scan, wanted, name)
    unit = @(directions) directions ./ sqrt(sum(directions.^2, 1));
    cosines = unit(wanted)' * unit(scan.directions);
    orders = sortrows(perms(1:3));
    if size(scan.X, 3) == 1
        orders = orders(orders(:, 3) == 3, :);
    end
    [~, best] = max(sum(abs(cosines((1:3) + 3 * (orders - 1))), 2));
    order = orders(best, :);

    scan.X = permute(scan.X, [order, 4:ndims(scan.X)]);
    scan.voxel = scan.voxel(order);
    mirrored = find(cosines((1:3) + 3 * (order - 1)) < -0.3);
    for mode = mirrored
        scan.X = flip(scan.X, mode);
    end
    if ~issorted(order) || any(size(scan.X, 1:3) > 1 & ismember(1:3, mirrored))
        mpstensor.files.note(name, 'turned or mirrored to lie as the first scan does');
    end
end

% The range of the voxels' sizes, where 0 is unknown. New scans are held against that of a fit.
function known = checked_voxels(voxels, known, files)
    voxels(voxels == 0) = NaN;
    if isempty(known)
        known = [min(voxels, [], 1); max(voxels, [], 1)];
        if any(known(2, :) > 1.05 * known(1, :))
            mpstensor.files.note('', 'voxels of %s to %s mm were not brought to one size', ...
                                 mat2str(known(1, :), 3), mat2str(known(2, :), 3));
        end
        return
    end
    is_odd = any(voxels < known(1, :) / 1.05 | voxels > known(2, :) * 1.05, 2);
    if any(is_odd)
        mpstensor.files.doubt('voxelSize', ...
                              ['these scans have voxels of another size than the fit has seen, ' ...
                               'such as %s mm against %s: %s'], ...
                              mat2str(voxels(find(is_odd, 1), :), 3), mat2str(known(1, :), 3), ...
                              mpstensor.files.some_names(files(is_odd)));
    end
end
