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
    is_shown = false(numel(block), max(numel(epsilons), 1));
    [rates, deviations] = deal(NaN(size(is_shown)));
    for m = 1:numel(block)
        for result = block{m}(:)'
            columns = find(epsilons == result.epsilon);
            if isnan(result.epsilon)
                columns = 1:size(rates, 2);
            end
            is_shown(m, columns) = true;
            rates(m, columns) = result.csr;
            deviations(m, columns) = result.csr_std;
        end
    end

    cells = spreads('%.2f', rates, deviations, round(100 * rates), style);
    cells(~is_shown) = {''};

    % The features are such as '120', or '54 to 146'.
    least = cellfun(@(own) min([own.features]), block);
    most = cellfun(@(own) max([own.features]), block);
    cells(:, end + 1) = mpstensor.report.number_texts('%.0f', least);
    for m = find(round(most) > round(least))'
        cells{m, end} = sprintf('%.0f to %.0f', least(m), most(m));
    end
end

% Table I.
function cells = best_epsilon_cells(block, style)
    for m = numel(block):-1:1
        [~, place] = max([block{m}.csr]);
        best(m) = block{m}(place);
    end
    rates = [best.csr]';
    cells = [spreads('%.2f', rates, [best.csr_std]', round(100 * rates), style), ...
             mpstensor.report.number_texts('%.0f', [best.features]), ...
             mpstensor.report.number_texts('%g', [best.epsilon])];
end

function cells = time_cells(block, style)
    results = [block{:}];
    seconds = [results.seconds]';
    cells = [spreads('%.4f', seconds, [results.seconds_std]', -seconds, style), ...
             mpstensor.report.number_texts('%.0f', [results.features])];
end

% Values with their deviations. The highest merit of each column is bold, where it has a rival.
function cells = spreads(form, values, deviations, merits, style)
    is_best = merits == max(merits, [], 1) & sum(~isnan(merits), 1) > 1;
    cells = repmat({'failed'}, size(values));
    for i = find(~isnan(values(:)))'
        cells{i} = sprintf(form, values(i));
        if ~isnan(deviations(i))
            cells{i} = [cells{i}, style.plus_minus, sprintf(form, deviations(i))];
        end
        if is_best(i)
            cells{i} = style.bold(cells{i});
        end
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
