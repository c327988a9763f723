function candidates = list_candidates(data, options)
    % Every setting that tensor_fit may choose: each way to get features, with each classifier.
    methods = options.Method;
    if any(strcmp(methods, 'all'))
        suits_csp = max(data.index) == 2 && numel(data.sample_size) == 2;
        methods = setdiff(tensor_methods(), repmat({'csp'}, ~suits_csp), 'stable');
    end
    extractors = cellfun(@(method) list_extractors(method, options), methods, ...
                         'UniformOutput', false);
    extractors = cat(1, extractors{:});
    classifiers = list_classifiers(options);
    classifiers([classifiers{:, 4}] > numel(data.index), :) = [];
    [c, e] = ndgrid(1:size(classifiers, 1), 1:size(extractors, 1));
    candidates = cell2struct([extractors(e(:), :), classifiers(c(:), :)], ...
                             {'method', 'epsilon', 'center', 'features', ...
                              'classifier', 'shrinkage', 'distance', 'k'}, 2);
end

% Rows of {method, epsilon, center, features}. The cores of the largest epsilon nest the smaller
% sizes, so the other epsilons are tried whole.
function rows = list_extractors(method, options)
    epsilons = or_else(options.Epsilon, [0.7, 0.8, 0.95]);
    centers = ~any(strcmp(method, {'ttpca', 'csp'}));
    counts = 2.^(4:9);
    switch method
        case {'mps', 'hooi'}
            centers = logical(or_else(options.Center, [true, false]));
        case 'rumlda'
            epsilons = NaN;
            counts = [4, 8, 16];
        case 'csp'
            epsilons = NaN;
            counts = 2:2:8;
    end
    counts = or_else(options.Features, counts);
    if ~isempty(options.CoreSize) && any(strcmp(method, {'mps', 'hooi', 'mpca'}))
        counts = Inf;
    end
    rows = combinations({method}, epsilons, centers, counts);
    rows([rows{:, 2}] < max(epsilons) & [rows{:, 4}] < max(counts), :) = [];
end

% Rows of {classifier, shrinkage, distance, k}. A fixed setting rules out those that lack it.
function rows = list_classifiers(options)
    fitting = [isempty(options.K) && isempty(options.Distance), true, isempty(options.Shrinkage)];
    names = {'lda', 'whitened', 'knn'};
    shrinkages = or_else(options.Shrinkage, [0.01, 0.1, 0.5]);
    distances = or_else(options.Distance, {'euclidean', 'cosine'});
    ks = or_else(options.K, [1, 3, 5, 9]);
    rows = [combinations({'lda'}, shrinkages, {''}, NaN)
            combinations({'whitened'}, shrinkages, distances, ks)
            combinations({'knn'}, NaN, distances, ks)];
    rows = rows(ismember(rows(:, 1), or_else(options.Classifier, names(fitting))), :);
end

function rows = combinations(varargin)
    rows = cell(1, 0);
    for list = varargin
        values = list{1}(:);
        if ~iscell(values)
            values = num2cell(values);
        end
        [new, old] = ndgrid(1:numel(values), 1:size(rows, 1));
        rows = [rows(old(:), :), values(new(:))];
    end
end

function value = or_else(value, default)
    if isempty(value)
        value = default;
    end
end
