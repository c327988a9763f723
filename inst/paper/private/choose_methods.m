function methods = choose_methods(options, ranges, centred)
    % The option 'Methods' as a struct row, in which the package's and the user's have one form:
    %   name, note  For the table.
    %   epsilons    Those that it is run with, or NaN if it has none.
    %   input       X = input(part) gives what it reads of a training or test set.
    %   train       train(X, labels, epsilon) gives a struct for each model of its range, with the
    %               `model`, project(Y) for its features, and the `subsets` of them to classify by.
    %   plugin      The package's method, or [] for the user's own.
    %
    % `ranges` has a row {name, setting, values} for each method that the experiment varies.
    % `setting` is a field of a recipe, and `values` has a row for each trial. `centred` names the
    % methods that subtract the mean, of those that have a choice.
    given = options.Methods;
    if isstruct(given)
        given = num2cell(given);
    elseif ~iscell(given) || isempty(given)
        given = {given};
    end

    plugins = mpstensor.internal.plugins('methods');
    methods = [];
    is_chosen = false(size(plugins));
    for each = given(:)'
        is_named = names_one_of(each{1}, plugins);
        if ~any(is_named)
            methods = [methods, own_methods(each{1}, plugins, options)];
        elseif ~is_chosen(is_named)
            methods = [methods, package_method(plugins(is_named), options, ranges, centred)];
            is_chosen(is_named) = true;
        end
    end

    if numel(unique({methods.name})) < numel(methods)
        error('mpstensor:option', 'two of the ''Methods'' have one name: %s', ...
              strjoin({methods.name}, ', '));
    end
    mpstensor.internal.check_heeded(plugins(is_chosen), options, ...
                                    {'Left', 'Right', 'Center', 'Ranks'});
end

function is_named = names_one_of(value, plugins)
    is_named = false(size(plugins));
    if ischar(value) && isrow(value)
        is_named = strcmpi(value, {plugins.name}) | strcmpi(value, {plugins.title});
    end
end

%% The user's methods

function methods = own_methods(given, plugins, options)
    if ~all(isfield(given, {'name', 'train'})) || isempty(given)
        error('mpstensor:option', ...
              ['one of the ''Methods'' is %s; each must be one of %s, or your own as ' ...
               'struct(''name'', ''Mine'', ''train'', @my_train)'], mpstensor.describe(given), ...
              strjoin({plugins.title}, ', '));
    end
    methods = [];
    for own = given(:)'
        name = mpstensor.check_value('a method''s name', own.name, 'text');
        if any(names_one_of(name, plugins))
            error('mpstensor:option', 'the package has a method %s; give yours another name', name);
        elseif ~isa(own.train, 'function_handle')
            error('mpstensor:option', 'the ''train'' of %s is %s; it must be a function handle', ...
                  name, mpstensor.describe(own.train));
        end

        % Sums and differences of integers would be clipped without a word.
        method = struct('name', name, 'note', '', 'epsilons', options.Epsilons, 'plugin', []);
        method.input = @(part) double(part.X);
        method.train = @(X, labels, epsilon) own_model(own.train, X, labels, epsilon);
        methods = [methods, method];
    end
end

function trained = own_model(train, X, labels, epsilon)
    project = train(X, labels, epsilon);
    if ~isa(project, 'function_handle')
        error('mpstensor:function', 'its train gave %s, and must give a function handle', ...
              mpstensor.describe(project));
    end
    sample_elements = numel(X) / numel(labels);
    trained = struct('model', [], 'subsets', {{':'}}, ...
                     'project', @(Y) checked_features(project(Y), numel(Y) / sample_elements));
end

function F = checked_features(F, count)
    if ~(isnumeric(F) || islogical(F)) || ~isreal(F) || ~ismatrix(F) || isempty(F) || ...
       size(F, 1) ~= count
        error('mpstensor:featureSize', ...
              'its features are %s for %d samples, and must be real with a row for each', ...
              mpstensor.describe(F), count);
    elseif ~all(isfinite(F(:)))
        error('mpstensor:nonFinite', 'its features hold NaN or Inf');
    end
end
