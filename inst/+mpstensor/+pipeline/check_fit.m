function fit = check_fit(fit)
    % Refuses what is not a whole result of tensor_fit, and gives it in the current format.
    mpstensor.internal.check_model(fit, {'fit'}, 4);
    if isfield(fit, 'is_compact')
        fit = mpstensor.pipeline.unpack(rmfield(fit, 'is_compact'));
    end
    is_struct = @(x) isstruct(x) && isscalar(x);

    % A fit of format 2 kept nothing of its samples, and was not looked at for findings. One of
    % format 3 has no notes, and its files were resized with weights that did not sum to 1.
    if fit.format == 1
        fit = from_format_one(fit);
    end
    if fit.format <= 2
        fit.held_out = [];
        fit.prints = zeros(0, 1);
        fit.findings = struct('cause', {}, 'text', {});
    end
    if fit.format <= 3
        mpstensor.internal.check_field(fit, 'input', is_struct, 'a struct');
        fit.format = 4;
        fit.notes = cell(0, 1);
        fit.input.uses_raw_weights = true;
    end

    is_task = @(x) ischar(x) && isrow(x) && ~isempty(mpstensor.internal.plugin('tasks', x));
    mpstensor.internal.check_field(fit, 'task', is_task, '''classification'' or ''regression''');
    mpstensor.internal.check_field(fit, 'weight', [1, 1]);
    task = mpstensor.internal.plugin('tasks', fit.task);
    has_plain = fit.weight ~= 0 || ~isfield(fit, 'table') || ~isequal(fit.table, []);
    if task.has_plain_pipeline && has_plain
        mpstensor.pipeline.check_plain(fit);
    end
    fit = task.check(fit);

    is_list = @(x) iscell(x) && all(cellfun(is_struct, x(:))) && (~isempty(x) || fit.weight ~= 0);
    mpstensor.internal.check_field(fit, 'members', is_list, 'a cell of structs');
    for member = fit.members(:)'
        require(member{1}, {'lift', 'model', 'columns', 'basis', 'classifier'});
        mpstensor.pipeline.check_lift(member{1}.lift);
        mpstensor.internal.check_field(member{1}, 'weight', [1, 1]);
    end

    mpstensor.internal.check_field(fit, 'ranking', @isstruct, 'a struct array');
    mpstensor.internal.check_field(fit, 'validation', is_struct, 'a struct');
    mpstensor.internal.check_field(fit, 'input', is_struct, 'a struct');
    fit.input = checked_input(fit.input);
    mpstensor.internal.check_field(fit, 'held_out', @(x) isequal(x, []) || is_struct(x), ...
                                   'a struct');
    mpstensor.internal.check_field(fit, 'prints', @(x) isa(x, 'double') && iscolumn(x), 'a column');
    mpstensor.internal.check_field(fit, 'notes', @iscellstr, 'a cellstr');
    mpstensor.internal.check_findings(fit);
end

function require(model, names)
    cellfun(@(name) {mpstensor.internal.check_field(model, name, @(~) true)}, names);
end

function input = checked_input(input)
    % Earlier releases lacked these.
    for added = {'stored_dim', []; 'is_complex', false; 'windows', []}'
        if ~isfield(input, added{1})
            input.(added{1}) = added{2};
        end
    end

    require(input, {'peaks', 'filler', 'reading'});
    order = numel(mpstensor.internal.sample_size_of(input));
    is_dimension = @(x) isempty(x) || (isa(x, 'double') && isscalar(x) && any(x == 1:order + 1));
    is_mode = @(x) is_dimension(x) && ~isequal(x, order + 1);
    is_flag = @(x) islogical(x) && isscalar(x);
    mpstensor.internal.check_fields(input, {'sample_dim', is_dimension, 'a dimension, or []'
                                            'stored_dim', is_dimension, 'a dimension, or []'
                                            'time_mode', is_mode, 'a mode, or []'
                                            'is_complex', is_flag, 'true or false'
                                            'uses_raw_weights', is_flag, 'true or false'});
    if ~isempty(input.peaks)
        mpstensor.internal.check_field(input, 'peaks', [1, 2]);
    end
    if ~isequal(input.windows, [])
        check_windows(input);
    end
end

function check_windows(input)
    windows = mpstensor.internal.check_field(input, 'windows', ...
                                             @(x) isstruct(x) && isscalar(x), 'a struct, or []');
    is_window = @(x) isa(x, 'double') && isequal(size(x), size(input.sample_size)) && ...
                     all(x == Inf | x == input.sample_size) && ...
                     any(x(1 + input.is_complex:end) < Inf);
    sizes = mpstensor.internal.check_field(windows, 'size', is_window, 'the sample size, or Inf');
    mpstensor.internal.check_field(windows, 'centres', [NaN, nnz(sizes < Inf)]);
    mpstensor.internal.check_field(windows, 'print', [1, 1]);
end

% A fit of format 1 is a plain pipeline with all the weight, which gives its own scores.
function fit = from_format_one(fit)
    mpstensor.pipeline.check_plain(fit);
    mpstensor.internal.plugin_of(fit.model, 'methods');
    mpstensor.internal.plugin_of(fit.classifier, 'predictors');
    classes = mpstensor.data.stored_classes(fit.classifier);

    fit.task = 'classification';
    fit.classes = classes;
    fit.weight = 1;
    fit.members = cell(1, 0);
    fit.ranking = struct([]);
    fit.class_factors = ones(1, size(classes, 1));
    fit.is_calibrated = false;
    fit.validation = struct();
    fit.input = struct('sample_size', mpstensor.internal.sample_size_of(fit.model), ...
                       'sample_dim', [], 'time_mode', [], 'peaks', [], 'filler', [], ...
                       'reading', [], 'stored_dim', []);
end
