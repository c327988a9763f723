function list = catalog(folder, labels_file, images_only)
    % The samples under a folder (see mpstensor.files.choose_files), and what the folders say:
    %   files     Full paths, in natural order.
    %   labels    The class folder's name.
    %   is_test   Whether it lies in the validation or the test part of a split set.
    %   below     The folders between its class and itself, as 'anna/walk1', or ''.
    % `has_classes` is false if there are no class folders; the labels then name the files' own.
    %
    % In place of a folder, a cellstr of files may be given alone. Nothing is then doubted.
    is_list = iscell(folder);
    if is_list
        tree = tree_of_list('', folder, folder);
    else
        tree = read_tree(folder, 0);
        is_chosen = mpstensor.files.choose_files(all_files(tree), labels_file, images_only);
        tree = pruned(tree, is_chosen, 0);
    end

    % Folders that only wrap another are passed through.
    passed_over = cell(0, 1);
    while isscalar(tree.children)
        passed_over = [passed_over; tree.files];
        tree = tree.children{1};
    end

    [parts, is_test, left_out] = find_parts(tree);
    list = mpstensor.files.flat_catalog(cell(0, 1));
    list.has_classes = ~isempty(class_folders(parts{1}));
    for p = 1:numel(parts)
        classes = parts(p);
        if list.has_classes
            [classes, loose] = class_folders(parts{p});
            left_out = [left_out; loose];
        end
        if list.has_classes && ~is_list
            doubt_classes(classes, folder);
        end
        for c = 1:numel(classes)
            list = add_class(list, classes{c}, is_test(p));
        end
    end

    left_out = [passed_over; left_out];
    if ~isempty(left_out) && ~is_list
        mpstensor.files.doubt('looseFiles', ...
                              '%d files lie outside the class folders, and are left out: %s', ...
                              numel(left_out), mpstensor.files.some_names(left_out));
    end
end

function tree = read_tree(folder, depth)
    if depth > 20
        error('mpstensor:ambiguousData', ...
              '%s lies over 20 folders deep; a link may lead back up', folder);
    end
    [files, folders] = mpstensor.list_files(folder, '^.', 0);
    tree = struct('name', mpstensor.files.last_name(folder), 'files', {files}, 'children', {{}});
    for i = 1:numel(folders)
        tree.children{i} = read_tree(folders{i}, depth + 1);
    end
end

% The chosen files, and the subfolders that hold any. `seen` counts the files before this folder's.
function [tree, seen] = pruned(tree, is_chosen, seen)
    count = numel(tree.files);
    tree.files = reshape(tree.files(is_chosen(seen + (1:count))), [], 1);
    seen = seen + count;
    for i = 1:numel(tree.children)
        [tree.children{i}, seen] = pruned(tree.children{i}, is_chosen, seen);
    end
    holds_any = @(child) ~isempty(child.files) || ~isempty(child.children);
    tree.children = tree.children(cellfun(holds_any, tree.children));
end

% `rests` are the files' paths below the folder of this name.
function tree = tree_of_list(name, files, rests)
    ends = cellfun(@(rest) max([find(rest == '/' | rest == filesep(), 1), 0]), rests);
    tree = struct('name', name, 'files', {files(ends == 0)}, 'children', {{}});
    deeper = find(ends > 0);
    heads = arrayfun(@(i) rests{i}(1:ends(i) - 1), deeper, 'UniformOutput', false);
    tails = arrayfun(@(i) rests{i}(ends(i) + 1:end), deeper, 'UniformOutput', false);
    [names, ~, child] = unique(heads);
    for c = 1:numel(names)
        tree.children{c} = tree_of_list(names{c}, files(deeper(child == c)), tails(child == c));
    end
end

function files = all_files(tree)
    files = tree.files;
    for child = tree.children
        files = [files; all_files(child{1})];
    end
end

% A set is split if it has a folder to train on and one to test on. A class may be called "train"
% too, so with any other folder beside them they must hold folders themselves. So must val and test,
% if they stand alone.
function [parts, is_test, left_out] = find_parts(tree)
    kinds = cellfun(@(child) mpstensor.files.part_of(child.name), tree.children);
    has_folders = cellfun(@(child) ~isempty(child.children), tree.children);
    if any(kinds == 1)
        is_split = any(kinds > 1) && (all(kinds > 0) || all(has_folders(kinds == 1)));
    else
        is_split = numel(kinds) > 1 && all(kinds > 1 & has_folders);
    end

    parts = {tree};
    is_test = false;
    left_out = cell(0, 1);
    if is_split
        [kinds, order] = sort(kinds);
        children = tree.children(order);
        parts = children(kinds > 0);
        is_test = kinds(kinds > 0) > 1;
        tree.children = children(kinds == 0);
        left_out = all_files(tree);
    end
end

% A part may have a single class, so its one subfolder is a wrapper only if it is named as one.
function [classes, loose] = class_folders(part)
    loose = part.files;
    while isscalar(part.children) && is_wrapper(part.children{1}.name)
        part = part.children{1};
        loose = [loose; part.files];
    end
    classes = part.children;
end

function yes = is_wrapper(name)
    yes = mpstensor.files.part_of(name) > 0 || ...
          any(strcmpi(name, {'images', 'image', 'imgs', 'img', 'photos', 'pictures', 'data'}));
end

function doubt_classes(classes, folder)
    is_part = @(tree) mpstensor.files.part_of(tree.name) > 0 && ~isempty(tree.children);
    odd = find(cellfun(is_part, classes), 1);
    if ~isempty(odd)
        mpstensor.files.doubt('ambiguousData', ...
                              ['in %s, the folder %s is taken as a class. If it is a part of ' ...
                               'the set, give it alone, or call the parts train and test'], ...
                              folder, classes{odd}.name);
    end
end

function list = add_class(list, class_tree, is_test)
    % A class may itself be split into parts.
    [parts, part_is_test, left_out] = find_parts(class_tree);
    if ~isempty(left_out)
        parts = {class_tree};
        part_is_test = false;
    end
    for p = 1:numel(parts)
        % The files of cat/images and of cat/cat are the class's own, and no clip.
        part = parts{p};
        while isempty(part.files) && isscalar(part.children) && ...
              (is_wrapper(part.children{1}.name) || strcmpi(part.children{1}.name, class_tree.name))
            part = part.children{1};
        end
        list = add_files(list, part, class_tree.name, is_test || part_is_test(p), '');
    end
end

function list = add_files(list, tree, label, is_test, below)
    count = numel(tree.files);
    list.files = [list.files; tree.files];
    list.labels(end + 1:end + count, 1) = {label};
    list.is_test(end + 1:end + count, 1) = is_test;
    list.below(end + 1:end + count, 1) = {below};

    if ~isempty(below)
        below = [below '/'];
    end
    for child = tree.children
        list = add_files(list, child{1}, label, is_test, [below child{1}.name]);
    end
end
