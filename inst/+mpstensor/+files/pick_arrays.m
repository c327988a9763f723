function [X, labels, sample_dim] = pick_arrays(contents, file, options, usual_dim)
    % The samples and labels among a file's named arrays, and where the samples lie: a number, 0
    % for the last dimension, or NaN if the first and the last both fit. `options` has Variable,
    % LabelVariable and SampleDim, and `labels` if they come from elsewhere.
    names = fieldnames(contents);
    values = struct2cell(contents);
    is_numbers = @(x) isnumeric(x) || islogical(x);
    is_named = @(pattern) mpstensor.internal.match_names(names, pattern);
    is_label_name = mpstensor.files.is_label_name(names);
    is_sample_name = is_named('^x($|_|tr|te|val)|_x$|(train|test)x$|^fea|^data$|image') & ...
                     ~is_label_name;

    % The samples: what is called so, or else the only stack. Vectors beside it are passed over.
    fits = is_numbers;
    is_stack = @(x) is_numbers(x) && ~isvector(x);
    if ~any(strcmpi(names, 'X')) && any(cellfun(is_stack, values))
        fits = is_stack;
    end
    usual = {'X'};
    if ~any(strcmpi(names, 'X')) && any(is_sample_name)
        usual = names(is_sample_name)';
    elseif ~any(strcmpi(names, 'X')) && any(is_label_name) && ~all(is_label_name)
        usual = names(~is_label_name)';
    end
    [X, name] = mpstensor.pick_variable(contents, file, 'Variable', options.Variable, usual, fits);
    if ~isscalar(names)
        mpstensor.files.note(file, 'the variable %s was taken as the samples', name);
    end

    % The labels: what is called so, or else the only vector with an entry for each sample.
    is_other = ~cellfun(@(x) isequal(size(x), size(X)) && isequaln(x, X), values);
    if isfield(options, 'labels')
        labels = options.labels;
    elseif ~isempty(options.LabelVariable)
        labels = mpstensor.pick_variable(contents, file, 'LabelVariable', options.LabelVariable, ...
                                         {}, @(~) true);
    else
        labels = find_labels(names(is_other), values(is_other), X, file, usual_dim);
    end
    labels = as_rows(labels, size(X));

    sample_dim = options.SampleDim;
    if isempty(sample_dim)
        sample_dim = find_sample_dim(size(X), size(labels, 1), usual_dim);
    end
end

function labels = find_labels(names, values, X, file, usual_dim)
    is_label_name = mpstensor.files.is_label_name(names);
    is_list = @(x) (isnumeric(x) || islogical(x) || iscellstr(x) || ischar(x)) && ismatrix(x) && ...
                   ~isempty(x);
    counts_samples = @(x) is_list(x) && size(as_rows(x, size(X)), 1) > 1 && ...
                          any(size(as_rows(x, size(X)), 1) == size(X));
    is_possible = cellfun(counts_samples, values);

    found = is_label_name & is_possible;
    if ~any(found)
        found = is_label_name & cellfun(is_list, values) & ...
                ~mpstensor.internal.match_names(names, 'names|^classes$');
    end
    if ~any(found)
        is_else = mpstensor.internal.match_names(names, 'is_?test|group|subject|time|name|mask');
        found = is_possible & ~is_else & ~strcmpi(names, 't');
        found(found) = cellfun(@(x) looks_like_labels(x, size(X), usual_dim), values(found));
    end

    labels = [];
    if ~any(found)
        return
    end
    [labels, name] = mpstensor.pick_variable(cell2struct(values(found), names(found), 1), file, ...
                                             'LabelVariable', '', {'labels'}, @(~) true);
    if any(is_label_name(found))
        mpstensor.files.note(file, 'the variable %s was taken as the labels', name);
    else
        mpstensor.files.doubt('guessedLabels', ['no variable is called labels, so %s was taken ' ...
                                                'as them; ''LabelVariable'' says which is ' ...
                                                'meant'], name);
    end
end

% Channels and wavelengths are lists too, so one with no telling name must repeat its classes. Where
% it counts the samples as they usually lie, it may be numbers to predict, if they are in no order.
function looks = looks_like_labels(list, sizes, usual_dim)
    if ~isvector(list) || ischar(list)
        looks = false;
    elseif numel(unique(list)) < numel(list)
        looks = true;
    elseif iscell(list) || issorted(list) || issorted(flip(list))
        looks = false;
    elseif usual_dim == 1
        looks = numel(list) == sizes(1);
    else
        looks = numel(list) == sizes(end);
    end
end

% One row a sample. A char row is one name, unless it has a letter for each sample.
function labels = as_rows(labels, sizes)
    if isrow(labels) && (~ischar(labels) || any(numel(labels) == sizes([1, end])))
        labels = labels(:);
    end
end

function sample_dim = find_sample_dim(sizes, count, usual_dim)
    sample_dim = usual_dim;
    fitting = find(sizes == count);
    if count == 0 || (usual_dim == 1 && sizes(1) == count)
        return
    elseif count == 1 && ~any(sizes([1, end]) == 1)
        sample_dim = numel(sizes) + 1;
    elseif sizes(1) == count && sizes(end) == count
        sample_dim = NaN;
    elseif sizes(end) == count
        sample_dim = 0;
    elseif isscalar(fitting) || sizes(1) == count
        sample_dim = fitting(1);
    end
end
