function predictor = knn()
    % The vote of the k nearest training samples.
    predictor.order = 3;
    predictor.settings = {'Distance', {{'euclidean', 'cosine'}}, {'euclidean', 'cosine'}
                          'K', 'sizes', [1, 3, 5, 9]};
    predictor.brief.K = [1, 5];
    predictor.train = @train;
    predictor.predict = @predict;
    predictor.prepare = @prepare;
    predictor.objection = @(settings, count) too_many_voters(settings.k, count);
    predictor.known = @(clf) clf.features;
    predictor.roundings = {'features', 0.02};
    predictor.rule = 'votes';
    predictor.describe = @(clf) sprintf('%d-NN, %s distance, %d samples', clf.k, clf.distance, ...
                                        size(clf.features, 1));
end

function clf = train(F, labels, varargin)
    options = mpstensor.parse_options(varargin, {'K', 1, 'size'
                                                 'Distance', 'euclidean', {'euclidean', 'cosine'}});
    F = mpstensor.data.check_features(F);
    [index, classes] = mpstensor.data.encode_labels(labels, size(F, 1));
    objection = too_many_voters(options.K, size(F, 1));
    if ~isempty(objection)
        error('mpstensor:option', '%s', objection);
    end

    clf = struct('method', 'knn', 'format', 1, 'features', F, 'class_index', index, ...
                 'classes', [], 'k', options.K, 'distance', options.Distance);
    clf = mpstensor.data.store_classes(clf, classes);
end

function objection = too_many_voters(k, count)
    objection = '';
    if k > count
        objection = sprintf('''K'' is %d; it must be from 1 to the %d training samples', k, count);
    end
end

function [labels, scores] = predict(clf, F)
    classes = check_classifier(clf);
    F = mpstensor.data.check_features(F, size(clf.features, 2));
    [winners, votes] = count_votes(clf, F, size(classes, 1));
    labels = classes(winners, :);
    if nargout > 1
        mpstensor.internal.check_room(16 * prod(size(votes)), 'a score for each class');
        scores = full(votes) / clf.k;
    end
end

function apply = prepare(clf)
    class_count = size(check_classifier(clf), 1);
    apply = @(F) evidence_of(clf, F, class_count);
end

% A little more for the winner keeps its way with ties.
function [evidence, scores] = evidence_of(clf, F, class_count)
    [winners, votes] = count_votes(clf, F, class_count);
    votes = full(votes);
    evidence = log(votes + 0.5) + 1e-6 * (winners == 1:class_count);
    scores = votes / clf.k;
end

function classes = check_classifier(clf)
    mpstensor.internal.check_model(clf, {'knn'});
    classes = mpstensor.data.stored_classes(clf);
    count = size(mpstensor.internal.check_field(clf, 'features', [NaN, NaN]), 1);

    are_places = @(x) isequal(unique(x)', 1:size(classes, 1));
    is_distance = @(x) isequal(x, 'euclidean') || isequal(x, 'cosine');
    mpstensor.internal.check_fields(clf, {'class_index', [count, 1]; 'k', [1, 1]});
    mpstensor.internal.check_field(clf, 'class_index', are_places, 'places in ''classes''');
    mpstensor.internal.check_field(clf, 'k', @(x) any(x == 1:count), ...
                                   'from 1 to the number of samples');
    mpstensor.internal.check_field(clf, 'distance', is_distance, '''euclidean'' or ''cosine''');
end

% The class with most votes for each row of F, and the sparse tally. A tie goes to the nearest
% voter's class, and of equally near ones to the earlier class.
function [winners, votes] = count_votes(clf, F, class_count)
    neighbours = mpstensor_core('nearest', clf.features, F, clf.k, ...
                                strcmp(clf.distance, 'cosine'), clf.class_index);
    voters = reshape(clf.class_index(neighbours), size(neighbours))';
    [count, k] = size(voters);
    samples = (1:count)' + zeros(1, k);
    votes = sparse(samples, voters, 1, count, class_count);

    support = reshape(full(votes(samples + count * (voters - 1))), count, k);
    [~, best] = max(support, [], 2);
    winners = reshape(voters((1:count)' + count * (best(:) - 1)), [], 1);
end
