function data = load_arrays(list, options, wanted)
    % The samples of a catalog's files that hold whole arrays of them, in the form of load_tensors.
    sets = read_sets(list.files, list.is_test, options);
    if ~isempty(options.Labels) && isscalar(sets)
        options.labels = mpstensor.files.read_labels(options, {});
    end
    pieces = [];
    for each = sets
        pieces = [pieces, pieces_of(each.contents, each.name, each.is_test, each.usual_dim, ...
                                    options, wanted)];
    end
    data = joined(pieces);

    if ~isempty(options.Labels) && numel(pieces) > 1
        data.labels = checked_labels(mpstensor.files.read_labels(options, {}), ...
                                     numel(data.is_test), 'these files');
    end
end

% Variables such as x_train and x_test are the parts of a split set.
function pieces = pieces_of(contents, file, is_test, usual_dim, options, wanted)
    names = fieldnames(contents);
    values = struct2cell(contents);
    parts = cellfun(@mpstensor.files.part_of, names);
    is_stack = cellfun(@(x) (isnumeric(x) || islogical(x)) && ~isvector(x), values);
    if any(parts > 1 & is_stack) && ~any(parts == 1)
        parts(parts == 0) = 1; % as X is, beside test_X
    end
    is_split = any(parts == 1 & is_stack) && any(parts > 1 & is_stack);

    chosen = find(strcmpi(names, options.Variable), 1);
    if is_split && isempty(chosen)
        mpstensor.files.note(file, 'the variables %s were taken as the test set', ...
                             strjoin(names(parts > 1)', ', '));
        options = rmfield(options, intersect(fieldnames(options), {'labels'}));
        pieces = arrayfun(@(part) piece_of(rmfield(contents, names(parts ~= part)), file, ...
                                           is_test || part > 1, usual_dim, options, wanted), ...
                          unique(parts(parts > 0 & is_stack))');
        return
    elseif is_split && isempty(options.LabelVariable)
        contents = rmfield(contents, names(parts ~= parts(chosen)));
    end
    pieces = piece_of(contents, file, is_test, usual_dim, options, wanted);
end

function piece = piece_of(contents, file, is_test, usual_dim, options, wanted)
    [X, labels, sample_dim] = mpstensor.files.pick_arrays(contents, file, options, usual_dim);
    if ~isnumeric(X) && ~islogical(X)
        error('mpstensor:dataClass', '%s holds %s; samples must be numbers, as double is', ...
              file, mpstensor.describe(X));
    elseif isequal(size(X), [wanted.sample_size, ones(1, 2 - numel(wanted.sample_size))]) && ...
           isempty(options.SampleDim)
        sample_dim = numel(wanted.sample_size) + 1;
    elseif ~isempty(wanted.sample_size) && isempty(options.SampleDim)
        sample_dim = dim_for_a_fit(size(X), sample_dim, ~isempty(labels), wanted);
    end

    if isnan(sample_dim)
        error('mpstensor:ambiguousData', ['%s holds %s with %d labels, so its samples could be ' ...
                                          'first or last; say which with ''SampleDim'''], ...
              file, mpstensor.describe(X), size(labels, 1));
    elseif sample_dim == 0
        sample_dim = ndims(X);
    elseif sample_dim > ndims(X) + 1
        error('mpstensor:option', '''SampleDim'' is %d, but %s holds %s', sample_dim, file, ...
              mpstensor.describe(X));
    end

    count = size(X, sample_dim);
    if isempty(options.SampleDim)
        mpstensor.files.note(file, 'the samples were taken to lie along dimension %d', sample_dim);
    end
    modes = find((1:ndims(X)) ~= sample_dim);
    mpstensor.internal.check_room(8 * issparse(X) * prod(size(X)), file);
    piece = struct('X', permute(full(X), [modes, sample_dim]), 'sample_size', size(X, modes), ...
                   'labels', {checked_labels(labels, count, file)}, 'file', file, ...
                   'is_test', repmat(is_test, count, 1), 'groups', [], 'stored_dim', []);
    if sample_dim ~= usual_dim && ~(usual_dim == 0 && sample_dim >= ndims(X))
        piece.stored_dim = sample_dim;
    end

    % A set may say itself how it is split and grouped.
    names = fieldnames(contents);
    for name = names(strcmpi(names, 'is_test') | strcmpi(names, 'groups'))'
        value = contents.(name{1});
        if isvector(value) && numel(value) == count && strcmpi(name{1}, 'groups')
            piece.groups = value(:);
            mpstensor.files.note(file, 'the variable %s was taken as the groups', name{1});
        elseif isvector(value) && numel(value) == count && (isnumeric(value) || islogical(value))
            piece.is_test = is_test | value(:) ~= 0;
            mpstensor.files.note(file, 'the variable %s marks the test set', name{1});
        end
    end
end

% Of the dimensions that give a fit samples of its size: the one that labels show, or else where its
% own samples lay, or else where the format has them.
function dim = dim_for_a_fit(sizes, found, has_labels, wanted)
    last = numel(wanted.sample_size) + 1;
    own = found(~isnan(found));
    own(own == 0) = last;
    if has_labels
        choices = [own, wanted.stored_dim];
    else
        choices = [wanted.stored_dim, own, last, 1];
    end

    for dim = choices
        if mpstensor.data.lie_along(sizes, wanted.sample_size, dim)
            return
        end
    end

    % None does where the samples are yet to be resized.
    dim = found;
    if ~has_labels && ~isempty(wanted.stored_dim)
        dim = wanted.stored_dim(1);
        dim(dim == last) = 0;
    end
end

function labels = checked_labels(labels, count, file)
    if isempty(labels)
        labels = [];
        return
    elseif size(labels, 1) ~= count
        error('mpstensor:labelCount', ['there are %d labels for the %d samples of %s; if the ' ...
                                       'samples lie elsewhere, say so with ''SampleDim'''], ...
              size(labels, 1), count, file);
    end
    labels = mpstensor.files.plain_labels(labels);
end

function data = joined(pieces)
    for piece = pieces(2:end)
        if ~isequal(piece.sample_size, pieces(1).sample_size)
            error('mpstensor:sampleSize', '%s has samples of %s, but %s has samples of %s', ...
                  piece.file, mpstensor.size_text(piece.sample_size), pieces(1).file, ...
                  mpstensor.size_text(pieces(1).sample_size));
        end
    end
    data = mpstensor.files.blank_loaded();
    data.sample_size = pieces(1).sample_size;
    data.stored_dim = pieces(1).stored_dim;
    data.X = mpstensor.data.join({pieces.X}, numel(data.sample_size) + 1);
    data.is_test = cat(1, pieces.is_test);
    counts = cellfun('length', {pieces.is_test});
    data.files = reshape({pieces(repelem(1:numel(pieces), counts)).file}, [], 1);
    data.labels = joined_lists({pieces.labels}, pieces, 'labels');
    data.groups = joined_lists({pieces.groups}, pieces, 'groups');
end

function list = joined_lists(lists, pieces, what)
    is_given = ~cellfun('isempty', lists);
    is_lacking = ~is_given & ~cellfun('isempty', {pieces.is_test});
    lists = lists(is_given);
    if ~isempty(lists) && (any(is_lacking) || numel(unique(cellfun(@iscell, lists))) > 1 || ...
                           numel(unique(cellfun('size', lists, 2))) > 1)
        error('mpstensor:labels', ['the parts of %s do not all have %s of one kind; load one ' ...
                                   'part, by its file or with ''Variable'''], pieces(1).file, what);
    end
    list = mpstensor.data.join(lists, 1);
end

% Files of arrays as a struct row of sets, each with its `name`, its variables as `contents`,
% `is_test`, and the `usual_dim` of its format's samples: 1, or 0 for the last.
%
% A set is one file, or those of one folder that are like x_train.npy and y_train.npy.
function sets = read_sets(files, is_test, options)
    [formats, which] = mpstensor.files.format_of(files);
    sets = struct('name', files(:)', 'contents', [], 'is_test', num2cell(is_test(:)'), ...
                  'usual_dim', 0);
    for i = 1:numel(files)
        sets(i).contents = formats(which(i)).read(files{i}, options);
        sets(i).usual_dim = double(strcmp(formats(which(i)).holds, 'samples first'));
    end

    % The files of each folder, joined if they are variables. A list may name several folders.
    folders = cellfun(@fileparts, files, 'UniformOutput', false);
    [~, ~, folder_of] = unique(folders);
    is_kept = true(size(sets));
    for together = mpstensor.algebra.groups_of(folder_of(:))
        members = together{1};
        contents = as_variables(sets(members));
        if ~isempty(contents)
            mpstensor.files.note(files(members), 'files were taken as the variables of one set');
            sets(members(1)).name = folders{members(1)};
            sets(members(1)).contents = contents;
            is_kept(members(2:end)) = false;
        end
    end
    sets = sets(is_kept);

    % Among several sets, a name such as test.npz tells its part.
    if numel(sets) > 1
        for i = find(cellfun(@mpstensor.files.part_of, {sets.name}) > 1)
            sets(i).is_test = true;
            mpstensor.files.note(sets(i).name, 'files were taken as the test set, by name');
        end
    end
end

% If each file has one array, and some but not all are labels, they are variables. Else this is [].
function contents = as_variables(sets)
    contents = [];
    if ~all(arrayfun(@(each) isscalar(fieldnames(each.contents)), sets))
        return
    end

    arrays = arrayfun(@(each) struct2cell(each.contents), sets);
    names = arrayfun(@(each) {mpstensor.files.last_name(each.name)}, sets);
    stems = regexprep(mpstensor.internal.as_valid_text(names), '\.[A-Za-z]+$', '');
    stems = cellfun(@(stem) {mpstensor.files.variable_name(stem, struct())}, stems);
    is_labels = cellfun(@isvector, arrays) | cellfun(@iscell, arrays);
    for i = find(mpstensor.files.is_label_name(stems)' & cellfun(@ismatrix, arrays))
        is_labels(i) = isvector(mpstensor.files.plain_labels(arrays{i}));
    end

    if any(is_labels) && ~all(is_labels)
        contents = struct();
        for i = 1:numel(sets)
            contents.(mpstensor.files.variable_name(stems{i}, contents)) = arrays{i};
        end
    end
end
