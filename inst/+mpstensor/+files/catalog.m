function list = catalog(folder, choose)
    % The files under a folder that choose(files) marks, and what the folders say of each:
    %   files     Full paths, in natural order.
    %   labels    The class folder's name.
    %   is_test   Whether it lies in the validation or the test part of a split set.
    %   below     The folders between its class and itself, as 'anna/walk1', or ''.
    % `has_classes` is false if there are no class folders; the labels then name the files' own.
    %
    % In place of a folder and a function, a cellstr of files may be given. Nothing is then doubted.
    is_list = iscell(folder);
    if is_list
        tree = unwrapped(tree_of_list('', folder, folder));
    else
        tree = read_tree(folder, 0);
        tree = unwrapped(pruned(tree, choose(all_files(tree)), 0));
    end
    [parts, is_test, left_out] = find_parts(tree);
    has_classes = ~isempty(class_folders(parts{1}));

    list = struct('files', {cell(0, 1)}, 'labels', {cell(0, 1)}, 'is_test', false(0, 1), ...
                  'below', {cell(0, 1)}, 'has_classes', has_classes);
    for p = 1:numel(parts)
        classes = parts(p);
        if has_classes
            [classes, loose] = class_folders(parts{p});
            left_out = [left_out; loose];
        end
        if has_classes && ~is_list
            doubt_classes(classes, folder);
        end
        for c = 1:numel(classes)
            list = add_class(list, classes{c}, is_test(p));
        end
    end

    left_out = [tree.passed_over; left_out];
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
    tree = struct('name', mpstensor.files.last_name(folder), 'files', {files}, 'children', {{}}, ...
                  'passed_over', {cell(0, 1)});
    for i = 1:numel(folders)
        tree.children{i} = read_tree(folders{i}, depth + 1);
    end
end

% The chosen files, and the subfolders that hold any. `seen` counts the files before this folder's.
function [tree, seen] = pruned(tree, is_chosen, seen)
    count = numel(tree.files);
    tree.files = reshape(tree.files(is_chosen(seen + (1:count))), [], 1);
    seen = seen + count;
    children = tree.children;
    tree.children = {};
    for i = 1:numel(children)
        [child, seen] = pruned(children{i}, is_chosen, seen);
        if ~isempty(child.files) || ~isempty(child.children)
            tree.children{end + 1} = child;
        end
    end
end

% `rests` are the files' paths below the folder of this name.
function tree = tree_of_list(name, files, rests)
    ends = cellfun(@(rest) max([find(rest == '/' | rest == filesep(), 1), 0]), rests);
    tree = struct('name', name, 'files', {files(ends == 0)}, 'children', {{}}, ...
                  'passed_over', {cell(0, 1)});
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

% Passes through folders that only wrap another.
function tree = unwrapped(tree)
    while isscalar(tree.children)
        passed_over = [tree.passed_over; tree.files];
        tree = tree.children{1};
        tree.passed_over = passed_over;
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
    for class_tree = classes
        name = class_tree{1}.name;
        if mpstensor.files.part_of(name) > 0 && ~isempty(class_tree{1}.children)
            mpstensor.files.doubt('ambiguousData', ...
                                  ['in %s, the folder %s is taken as a class. If it is a part ' ...
                                   'of the set, give it alone, or call the parts train and ' ...
                                   'test'], folder, name);
            return
        end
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
        part = without_wrappers(parts{p}, class_tree.name);
        list = add_files(list, part, class_tree.name, is_test || part_is_test(p), '');
    end
end

% The files of cat/images and of cat/cat are the class's own, and no clip.
function tree = without_wrappers(tree, label)
    while isempty(tree.files) && isscalar(tree.children) && ...
          (is_wrapper(tree.children{1}.name) || strcmpi(tree.children{1}.name, label))
        tree = tree.children{1};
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
