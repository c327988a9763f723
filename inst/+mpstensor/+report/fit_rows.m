function rows = fit_rows(fit)
    % What tensor_summary says of a checked fit.
    gap = {'', ''};
    fit.task = mpstensor.internal.plugin('tasks', fit.task);
    if isempty(fit.ranking)
        % A fit of format 1 has its table alone.
        rows = plain_rows(fit);
        if mpstensor.internal.check_field(fit.table(1), 'validated', [1, 1]) > 0
            accuracy = mpstensor.internal.check_field(fit.table(1), 'accuracy', [1, 1]);
            rows(end + 1, :) = {'validation', sprintf('%.2f %%; chosen among %d, so optimistic', ...
                                                      accuracy, numel(fit.table))};
        end
        return
    end
    check_ranking(fit);
    fit.ranking = told_apart(fit.ranking);

    rows = [mpstensor.report.finding_rows(fit); data_rows(fit); gap];
    if ~isempty(fit.members) || numel(fit.ranking) > 1
        rows = [rows; choice_rows(fit); gap];
        if fit.validation.held_count > 0
            rows = [rows; table_rows(fit); gap];
        end
    end
    rows = [rows; validation_rows(fit)];
    if fit.task.has_plain_pipeline && ~isempty(fit.table)
        role = sprintf('the best of %d with no lift', numel(fit.table));
        if fit.weight == 0
            role = [role '; it has no weight in predictions'];
        end
        rows = [rows; gap; {'plain pipeline', role}; plain_rows(fit)];
    end
end

function check_ranking(fit)
    is_text = @(x) ischar(x) && isrow(x);
    is_number = @(x) isa(x, 'double') && isscalar(x) && isreal(x) && ~issparse(x);
    for row = fit.ranking(:)'
        for name = {'lift', 'description', 'method', 'classifier'}
            mpstensor.internal.check_field(row, name{1}, is_text, 'text');
        end
        for name = {'score', 'loss', 'share'}
            mpstensor.internal.check_field(row, name{1}, is_number, 'a number');
        end
    end
    mpstensor.internal.check_fields(fit.validation, {'sample_count', [1, 1]; 'held_count', [1, 1]});
end

% Trials that look at the same thing are named by their classifiers, and if need be their methods.
function ranking = told_apart(ranking)
    for field = {'classifier', 'method'}
        [~, ~, same] = unique({ranking.description});
        for row = find(sum(same(:) == same(:)', 2) > 1)'
            if numel(unique({ranking(same == same(row)).(field{1})})) > 1
                ranking(row).description = [ranking(row).description, ', by ', ...
                                            ranking(row).(field{1})];
            end
        end
    end
end

%% What it was given

function rows = data_rows(fit)
    input = fit.input;
    kinds = {'samples of', 'sequences, typically of'};
    text = sprintf('%d %s %s', fit.validation.sample_count, ...
                   kinds{1 + ~isempty(input.time_mode)}, mpstensor.size_text(input.sample_size));
    if fit.task.has_classes
        rows = {'trained on', sprintf('%s, in %d classes', text, size(fit.classes, 1))};
    else
        rows = {'trained on', [text ', for regression']};
    end

    if isfield(fit.validation, 'group_count')
        group_count = mpstensor.internal.check_field(fit.validation, 'group_count', [1, 1]);
        rows = [rows; mpstensor.report.group_row(group_count)];
    end
    if isstruct(input.reading) && ...
       mpstensor.internal.check_field(input.reading, 'left_out', [1, 1]) > 0
        rows(end + 1, :) = {'split', ...
                            sprintf('the training part alone; %d test samples were left out', ...
                                    input.reading.left_out)};
    end
    rows = [rows; mpstensor.report.note_rows(fit)];
    if input.is_complex
        rows(end + 1, :) = {'complex', 'the first mode has the real and imaginary parts'};
    end
    if ~isempty(input.filler)
        rows(end + 1, :) = {'gaps', 'NaN entries are filled in first'};
    end

    found = fit.validation;
    if isfield(found, 'plain_because') && iscellstr(found.plain_because) && ...
       ~isempty(found.plain_because)
        text = sprintf(['every lift, since giving ''%s'' asks for the samples as they are. ' ...
                        'Add ''Lift'', ''auto'' to try lifts too.'], ...
                       strjoin(found.plain_because(:)', ''' and '''));
        rows = [rows; mpstensor.report.wrapped('left out', text)];
    end
end

%% What it chose

function rows = choice_rows(fit)
    chosen = fit.ranking([fit.ranking.share] > 0);
    rows = cell(0, 2);
    for row = chosen(:)'
        rows(end + 1, :) = {'', sprintf('%.0f %% %s', 100 * row.share, row.description)};
    end
    if isscalar(chosen)
        rows = {'', chosen.description};
        reason = 'it did best, and the others added nothing';
    else
        reason = 'their weighted average did best';
    end
    rows{1, 1} = 'chosen';

    if fit.validation.held_count == 0
        why = 'There were too few samples to hold any out, so these are the usual choices.';
    elseif isscalar(fit.ranking)
        why = 'It is the one pipeline that the options allow.';
    else
        why = sprintf('Of %d pipelines tried on %d held-out samples, %s.', numel(fit.ranking), ...
                      fit.validation.held_count, reason);
    end
    rows = [rows; mpstensor.report.wrapped('why', why)];
end

function rows = table_rows(fit)
    shown = fit.ranking(1:min(6, end));
    width = max(cellfun('length', {shown.description}));
    rows = {'best tried', sprintf('%-12s  %-*s  %-10s %9s %6s %6s', 'lift', width, 'looks at', ...
                                  'classifier', fit.task.score_name, 'loss', 'weight')};
    for row = shown(:)'
        text = sprintf('%-12s  %-*s  %-10s %7.1f %% %6.3f %4.0f %%', row.lift, width, ...
                       row.description, row.classifier, row.score, row.loss, 100 * row.share);
        rows(end + 1, :) = {'', text};
    end
end

%% How it did

function rows = validation_rows(fit)
    found = fit.validation;
    if found.held_count == 0
        rows = {'validation', 'none: too few samples'};
        return
    end
    opening = 'on';
    if fit.task.has_classes
        counts = mpstensor.internal.check_field(found, 'confusion', size(fit.classes, [1, 1]));
        mpstensor.internal.check_field(found, 'confusion', @(x) any(sum(x, 2) > 0), 'counts');
        opening = sprintf('%.2f %% of', 100 * trace(counts) / sum(counts(:)));
    end
    caveat = 'held-out samples; these made the choice, so it is optimistic';
    rows = [{'validation', sprintf('%s %d %s', opening, found.held_count, caveat)}
            mpstensor.report.rate_rows(found, fit.task.has_classes, fit.classes)];
end

%% The plain pipeline

function rows = plain_rows(fit)
    mpstensor.pipeline.check_plain(fit);
    rows = [mpstensor.report.model_rows(fit.model, fit.settings.features)
            mpstensor.report.classifier_rows(fit.classifier)];
    if ~isempty(fit.whitening)
        shrinkage = mpstensor.internal.check_field(fit.settings, 'shrinkage', [1, 1]);
        rows(end + 1, :) = {'whitening', sprintf('shrinkage %g', shrinkage)};
    end
end
