function text = experiment_table(results, format)
    % An experiment's results as the paper lays them out, in 'text', 'markdown' or 'latex': a block
    % for each condition, with a row for each method.
    check_results(results);
    style = style_of(format);
    notes = mpstensor.report.notes_of(results);

    % The three layouts, each as its header and a function that fills a block.
    epsilons = unique([results(~isnan([results.epsilon])).epsilon], 'stable');
    if isfield(results, 'seconds')
        header = {'Seconds', style.features};
        fill = @(block) time_cells(block, style);
    elseif all(strncmp({results.condition}, 'r = ', 4))
        header = {'CSR', style.features, style.epsilon};
        fill = @(block) best_epsilon_cells(block, style);
        if numel(epsilons) > 1
            notes{end + 1} = ['As in the paper, a row has the epsilon with the best test rate, ' ...
                              'which flatters it.'];
        end
    else
        header = arrayfun(@(epsilon) {sprintf('CSR (%s = %g)', style.epsilon, epsilon)}, epsilons);
        if isempty(epsilons)
            header = {'CSR'};
        elseif any(isnan([results.epsilon]))
            names = unique({results(isnan([results.epsilon])).method}, 'stable');
            notes{end + 1} = sprintf('Epsilon does not apply to %s.', strjoin(names, ', '));
        end
        header{end + 1} = style.features;
        fill = @(block) each_epsilon_cells(block, epsilons, style);
        notes{end + 1} = 'Deviations are over a range of feature counts; 0 if there is only one.';
    end

    % The blocks. Each element of a block is the results of one method.
    cells = [{'Algorithm'}, header];
    for condition = unique({results.condition}, 'stable')
        own = results(strcmp({results.condition}, condition{1}));
        names = unique({own.method}, 'stable');
        block = cellfun(@(name) {own(strcmp({own.method}, name))}, names(:));
        cellfun(@check_one_run, block);
        heading = [{style.heading(style.escape(condition{1}))}, repmat({''}, size(header))];
        names = cellfun(@(name) {[style.indent, style.escape(name)]}, names(:));
        cells = [cells; heading; names, fill(block)];
    end
    notes = cellfun(@(note) {style.escape(note)}, [notes(:)', style.key]);
    text = mpstensor.report.table_text(cells, 1, notes, format);
end

function check_results(results)
    are_numbers = @(name) isfield(results, name) && ...
                          all(cellfun(@(x) isnumeric(x) && isscalar(x), {results.(name)}));
    are_texts = @(name) isfield(results, name) && iscellstr({results.(name)});
    if isempty(results) || ~all(cellfun(are_texts, {'method', 'condition', 'note'})) || ...
       ~all(cellfun(are_numbers, {'epsilon', 'csr', 'csr_std', 'features'}))
        error('mpstensor:model', 'these results lack fields; see help experiment_coil');
    end
end

% The results of one row must not be from several runs, or one would hide the others.
function check_one_run(own)
    epsilons = arrayfun(@(result) {sprintf('%g', result.epsilon)}, own);
    sound = own(~isnan([own.csr]));
    if numel(unique(epsilons)) < numel(own) || numel(unique({sound.note})) > 1
        error('mpstensor:model', ...
              'two runs have results for %s in %s; give one of them another ''method''', ...
              own(1).method, own(1).condition);
    end
end

%% The layouts

% Tables II to IV. A method with no epsilon has one rate, which competes in every column.
function cells = each_epsilon_cells(block, epsilons, style)
    cells = repmat({''}, numel(block), max(numel(epsilons), 1));
    [rates, deviations] = deal(NaN(size(cells)));
    is_shown = false(size(cells));
    for m = 1:numel(block)
        for result = block{m}(:)'
            columns = find(epsilons == result.epsilon);
            if isnan(result.epsilon)
                columns = 1:size(cells, 2);
            end
            is_shown(m, columns) = true;
            rates(m, columns) = result.csr;
            deviations(m, columns) = result.csr_std;
        end
    end

    is_best = are_best(round(100 * rates));
    for i = find(is_shown(:))'
        cells{i} = spread('%.2f', rates(i), deviations(i), is_best(i), style);
    end
    cells(:, end + 1) = cellfun(@(own) {span_of([own.features])}, block);
end

% Such as '120', or '54 to 146'.
function text = span_of(counts)
    text = mpstensor.report.number_text('%.0f', min(counts));
    if round(max(counts)) > round(min(counts))
        text = sprintf('%s to %.0f', text, max(counts));
    end
end

% Table I.
function cells = best_epsilon_cells(block, style)
    for m = numel(block):-1:1
        [~, place] = max([block{m}.csr]);
        best(m) = block{m}(place);
    end
    is_best = are_best(round(100 * [best.csr]'));
    cells = cell(numel(best), 3);
    for m = 1:numel(best)
        cells(m, :) = {spread('%.2f', best(m).csr, best(m).csr_std, is_best(m), style), ...
                       mpstensor.report.number_text('%.0f', best(m).features), ...
                       mpstensor.report.number_text('%g', best(m).epsilon)};
    end
end

function cells = time_cells(block, style)
    results = [block{:}];
    is_best = are_best(-[results.seconds]');
    cells = cell(numel(results), 2);
    for m = 1:numel(results)
        cells{m, 1} = spread('%.4f', results(m).seconds, results(m).seconds_std, is_best(m), style);
        cells{m, 2} = mpstensor.report.number_text('%.0f', results(m).features);
    end
end

% The highest of each column, where it has a rival.
function is_best = are_best(values)
    is_best = values == max(values, [], 1) & sum(~isnan(values), 1) > 1;
end

function text = spread(form, value, deviation, is_best, style)
    if isnan(value)
        text = 'failed';
        return
    end
    text = sprintf(form, value);
    if ~isnan(deviation)
        text = [text, style.plus_minus, sprintf(form, deviation)];
    end
    if is_best
        text = style.bold(text);
    end
end

%% The formats

function style = style_of(format)
    style = struct('features', 'Features', 'epsilon', 'epsilon', 'indent', '', 'key', {{}});
    switch format
        case 'text'
            style.plus_minus = ' +- ';
            style.indent = '  ';
            style.key = {'* marks the best.'};
            style.escape = @(text) escape(text, cell(0, 2));
            style.bold = @(text) ['*' text];
            style.heading = @(text) text;
        case 'markdown'
            style.plus_minus = native2unicode(uint8([32, 194, 177, 32]), 'UTF-8');
            marks = num2cell('\`*_[]<>|&~$#')';
            style.escape = @(text) escape(text, [marks, strcat('\', marks)]);
            style.bold = @(text) ['**' strtrim(text) '**'];
            style.heading = style.bold;
        case 'latex'
            style.plus_minus = ' $\pm$ ';
            style.features = '$N_f$';
            style.epsilon = '$\epsilon$';
            style.escape = @(text) regexprep(escape(text, latex_marks()), '-(?=-)', '-{}');
            style.bold = @(text) ['\textbf{' text '}'];
            style.heading = style.bold;
    end
end

% After the \\ that ends a row, [ and * would be read as its options. Hyphens are kept apart
% too, or two would make a dash.
function marks = latex_marks()
    plain = num2cell('&%$#_{}')';
    marks = [plain, strcat('\', plain)
             {'\', '\textbackslash{}'; '~', '\textasciitilde{}'; '^', '\textasciicircum{}'
              '<', '\textless{}'; '>', '\textgreater{}'; '|', '\textbar{}'; '"', '\texttt{"}'
              '`', '\textasciigrave{}'; '[', '{[}'; '*', '{*}'}];
end

% Text that is shown as it is, on one line. `marks` has a row {character, what stands for it}.
function text = escape(text, marks)
    text(text < 32) = ' ';
    letters = num2cell(text);
    for i = 1:size(marks, 1)
        letters(strcmp(letters, marks{i, 1})) = marks(i, 2);
    end
    text = ['', letters{:}];
end
