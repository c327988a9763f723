function task = blank_tasks(name)
    % What a file in +tasks sets: all that differs between predicting classes and numbers.
    task.name = name;
    task.order = Inf;
    task.has_classes = false;
    task.has_plain_pipeline = false;
    task.predictor_options = {}; % what a predictor's `train` is told
    task.score_name = ''; % what judge.score is the percentage of
    task.allows_mirrors = false; % whether a mirrored picture has the truth of the picture
    task.gives_bounds = false; % whether predictions can have a 'Coverage'
    task.skipped_findings = {}; % the causes in mpstensor.findings.look_for that mean nothing here

    % dataset = label(dataset, labels, count, options) checks this process's `count` labels, and
    % sets `truth`, `index`, `classes` and `output_count`; see mpstensor.data.dataset.
    task.label = [];

    % For some truth: outputs(truth, output_count) is the matrix that a regression should give,
    % centre(truth, output_count) what it should give far from every sample, and taught(truth)
    % which of its columns can be learned.
    task.outputs = [];
    task.centre = [];
    task.taught = [];

    % For a predictor that regresses on those outputs. ridge_merits(errors, squares, products) rates
    % each ridge by its left-out values: the arguments have a row a ridge and a column an output,
    % and sum the squared errors, the squared values, and the values times the outputs.
    % clf = calibrate(clf, left_out, dataset, chosen, prior) adds what turns values into scores.
    task.ridge_merits = [];
    task.calibrate = @(clf, varargin) clf;

    % targets(truth) is what the core's trials regress on, or [] for the classes in `index`.
    task.targets = @(~) [];

    % can_judge(truth, held_truth) marks the held-out samples that can tell recipes apart.
    task.can_judge = [];

    % judge(dataset, subset, prior, policy) is how the search judges the subset's held-out samples:
    %   count, truth                How many they are, and their truth.
    %   losses(evidence)            Each one's loss, in nats.
    %   blind_losses                The same of guessing.
    %   remaining(losses)           How much of their sum a better trial could still gain.
    %   is_skewed                   Whether logarithms are worth a try. If so, it also has
    %                               relative_losses(evidence) and squares(evidence).
    %   score(evidence)             The figure that people read.
    %   [weights, shares, class_factors] = join(evidences, shares)   Weighs several trials.
    %   report(evidence, class_factors)   A fit's field `validation`.
    task.judge = [];

    % fit = check(fit) refuses a fit whose fields for this task are damaged, and readies it for
    % [labels, scores] = decide(fit, evidence, own_scores). The last are a lone classifier's, or [].
    task.check = [];
    task.decide = [];

    % options = for_part(options, truth) are those of a fit on a part of the samples.
    task.for_part = [];

    % `outputs` are scores with a column for each class, or else the predicted numbers.
    %   result = evaluate(result, predicted, outputs, dataset) adds the rates or the errors.
    %   [chance, skill, words] = test_skill(outputs, truth, group) gives the chance that guessing
    %       does as well, and how far they are from guessing (0) toward perfection (1).
    %   outputs_of(evidence) gives them, and a result has them in the field `output_field`.
    %   in_words(truth, classes) gives a text for each sample.
    task.evaluate = [];
    task.test_skill = [];
    task.outputs_of = [];
    task.output_field = '';
    task.in_words = [];

    % dataset = label_for(dataset, labels, count, fit) reads the labels of samples to test a fit on.
    task.label_for = [];

    % What a fit keeps of held-out samples: held_errors(evidence, truth), for intervals, and
    % doubts(evidence), for novelty. Either may have no columns.
    task.held_errors = @(evidence, ~) zeros(size(evidence, 1), 0);
    task.doubts = @(evidence) zeros(size(evidence, 1), 0);

    % [merit, index] = merit(fit, labels, count) reads labels for tensor_importance.
    % merit(evidence, rows) says how well each of those samples is predicted.
    task.merit = [];
end
