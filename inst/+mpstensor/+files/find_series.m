function [series, spacings, names] = find_series(files, joins_slices)
    % Which DICOM files are the slices of one volume: a cell with the files' numbers for each
    % sample, in the order of their positions. `spacings` has the distance between its slices, or
    % NaN. Reports are left out, and so are localizers beside a volume.
    %
    % Slices lie in one folder, name one series, and are parallel. If `joins_slices` is false, each
    % is a sample. A volume that has its folder to itself is called by that in `names`, and any
    % other sample by its first file.
    headers = cellfun(@mpstensor.files.dicom_info, files(:));
    folders = cellfun(@fileparts, files(:), 'UniformOutput', false);
    [is_report, is_localizer, is_single] = kinds_of(headers);
    if all(is_report)
        mpstensor.files.refuse(files{1}, 'it holds no picture, as a DICOM report or plan does not');
    end

    % Which files belong together.
    is_single = is_single | ~joins_slices;
    keys = strcat(folders, {'/'}, {headers.series}');
    stacks = [num2cell(find(is_single & ~is_report))
              parallel_slices(find(~is_single & ~is_report & ~is_localizer), keys, headers)
              parallel_slices(find(~is_single & ~is_report & is_localizer), keys, headers)];

    % A lone picture in the series of some slices is a localizer too, whatever it calls itself.
    firsts = cellfun(@min, stacks);
    sizes = cat(1, headers(firsts).sizes);
    is_stack = cellfun('length', stacks) > 1 & ~is_localizer(firsts);
    is_volume = is_stack | (sizes(:, 3) > 1 & ~is_localizer(firsts));
    is_out = (is_localizer(firsts) & ismember(folders(firsts), folders(firsts(is_volume)))) | ...
             (~is_volume & sizes(:, 1) > 0 & ismember(keys(firsts), keys(firsts(is_stack))));
    mpstensor.files.note(files(is_report), ...
                         'DICOM reports and others with no picture were left out');
    mpstensor.files.note(files(cat(1, stacks{is_out})), ...
                         'localizers and lone pictures beside a volume were left out');

    % The samples.
    series = {};
    spacings = [];
    for members = stacks(~is_out)'
        [own, spacing] = in_order(members{1}', headers(members{1}), folders{members{1}(1)});
        series = [series; own];
        spacings(end + 1:numel(series), 1) = spacing;
    end
    [firsts, order] = sort(cellfun(@min, series));
    [series, spacings, names] = deal(series(order), spacings(order), files(firsts));
    [~, ~, folder_of] = unique(folders(firsts));
    sharers = accumarray(folder_of(:), 1);
    is_alone = sharers(folder_of(:)) == 1 & cellfun('length', series) > 1;
    names(is_alone) = folders(firsts(is_alone));
end

% A report is known by its class, since a picture that was cut short may lack its sizes too.
function [is_report, is_localizer, is_single] = kinds_of(headers)
    has = @(name, pattern) ~cellfun('isempty', regexp({headers.(name)}', pattern, 'once'));
    storage = '^1\.2\.840\.10008\.5\.1\.4\.1\.1\.';
    sizes = cat(1, headers.sizes);
    is_report = sizes(:, 1) == 0 & ...
                has('class', [storage '(9|11|66|67|78|88|104|481\.([3-9]|\d\d))(\.|$)|' ...
                              '^1\.2\.840\.10008\.1\.3\.10$|^1\.3\.']);
    is_localizer = has('type', 'LOCALIZER|SCREENSAVE');

    % The views of a radiograph or an ultrasound scan are no slices, though they are one series.
    has_place = arrayfun(@(header) ~isnan(header.positions(1)), headers);
    is_single = sizes(:, 3) > 1 | has('class', [storage '1(\.|$)']) | ...
                (~has_place & (~has('series', '.') | has('modality', '^(CR|DX|MG|RG|IO|PX|US)$')));
end

% A column of cells, each with the slices of one key whose cosines are nearly the same.
function stacks = parallel_slices(slices, keys, headers)
    stacks = cell(0, 1);
    [~, ~, key_of] = unique(keys(slices));
    cosines = cell2mat(arrayfun(@(header) {header.cosines(1, :)}, headers(slices)));
    for key = 1:max(key_of)
        rest = find(key_of(:) == key);
        while ~isempty(rest)
            is_parallel = all(abs(cosines(rest, :) - cosines(rest(1), :)) <= 0.05, 2);
            stacks{end + 1, 1} = slices(rest(is_parallel));
            rest = rest(~is_parallel);
        end
    end
end

% Files that have neither positions nor numbers of their own are samples of their own.
function [series, spacing] = in_order(members, headers, folder)
    normal = cross(headers(1).cosines(1, 1:3), headers(1).cosines(1, 4:6));
    if ~any(normal)
        normal = [0, 0, 1];
    end
    places = [arrayfun(@(header) header.positions(1, :) * normal', headers), [headers.number]'];
    spacing = NaN;
    column = find(~any(isnan(places), 1) & any(places ~= places(1, :), 1), 1);
    if isempty(column)
        series = num2cell(members(:));
        if ~isscalar(members)
            mpstensor.files.note(folder, ['DICOM files of one series stayed apart, since they ' ...
                                          'have no positions or numbers of their own']);
        end
        return
    end
    [sorted, order] = sort(places(:, column));
    series = {members(order)};

    steps = diff(sorted);
    if any(steps <= 1e-3 * max(steps))
        error('mpstensor:ambiguousData', ...
              ['in %s, several slices of one series lie at one place, as those of several ' ...
               'echoes or times do. Put each volume in a folder of its own, or convert them ' ...
               'with dcm2niix'], folder);
    end
    mpstensor.files.doubt_steps(steps, folder);
    orders = {'positions', 'instance numbers'};
    mpstensor.files.note(folder, 'DICOM slices were joined in order of their %s', orders{column});
    if column == 1
        steps = sort(steps);
        spacing = steps(ceil(end / 2)); % not a mean of two, of which one may be a gap
    end
end
