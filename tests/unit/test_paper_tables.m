function tests = test_paper_tables()
    tests = localfunctions();
end

% From rows of {method, condition, epsilon, rate}.
function results = results_of(rows)
    results = struct('method', rows(:, 1), 'condition', rows(:, 2), 'epsilon', rows(:, 3), ...
                     'csr', rows(:, 4), 'csr_std', 0.5, 'features', 12, 'note', '');
end

function assert_lines(text, expected)
    assert(strsplit(strtrim(regexprep(text, ' +', ' ')), newline())', expected);
end

function the_best_of_each_column_is_bold()
    results = results_of({'A', 'One', 0.9, 80; 'A', 'One', 0.8, 60; 'B', 'One', 0.9, 80.001
                          'B', 'One', 0.8, 65; 'C', 'One', NaN, 70
                          'A', 'Two', 0.9, 10; 'A', 'Two', 0.8, NaN; 'C', 'Two', NaN, 20});
    results(1).features = 30;
    assert_lines(tensor_summary(results, 'Format', 'LaTeX'), ...
                 {'\begin{tabular}{lrrr}'; '\hline'
                  'Algorithm & CSR ($\epsilon$ = 0.9) & CSR ($\epsilon$ = 0.8) & $N_f$ \\'; '\hline'
                  '\textbf{One} & & & \\'
                  'A & \textbf{80.00 $\pm$ 0.50} & 60.00 $\pm$ 0.50 & 12 to 30 \\'
                  'B & \textbf{80.00 $\pm$ 0.50} & 65.00 $\pm$ 0.50 & 12 \\'
                  'C & 70.00 $\pm$ 0.50 & \textbf{70.00 $\pm$ 0.50} & 12 \\'
                  '\textbf{Two} & & & \\'
                  'A & 10.00 $\pm$ 0.50 & failed & 12 \\'
                  'C & \textbf{20.00 $\pm$ 0.50} & 20.00 $\pm$ 0.50 & 12 \\'
                  '\hline'; '\end{tabular}'; '\par\smallskip{\footnotesize'
                  'Epsilon does not apply to C.'
                  'Deviations are over a range of feature counts; 0 if there is only one.'
                  '\par}'});
end

function table_one_has_the_best_epsilon_and_says_so()
    results = results_of({'A', 'r = 50%', 0.9, 80; 'A', 'r = 50%', 0.8, 85
                          'B', 'r = 50%', 0.9, 90});
    text = tensor_summary(results);
    assert_lines(text, {'Algorithm CSR Features epsilon'; ' r = 50%'; ' A 85.00 +- 0.50 12 0.8'
                        ' B *90.00 +- 0.50 12 0.9'
                        ['As in the paper, a row has the epsilon with the best test rate, ' ...
                         'which flatters it.']
                        '* marks the best.'});
    assert(evalc('tensor_summary(results)'), text);
end

function names_stay_text()
    results = results_of({['[a]_b & 5% \x {y}' newline() '|$*--'], '<i>', NaN, 80});
    has = @(format, part) ~isempty(strfind(tensor_summary(results, 'Format', format), part));
    assert(has('latex', '{[}a]\_b \& 5\% \textbackslash{}x \{y\} \textbar{}\${*}-{}-'));
    assert(has('markdown', '| \[a\]\_b \& 5% \\x {y} \|\$\*-- |'));
    assert(has('markdown', '| **\<i\>**'));
    assert(has('text', '[a]_b & 5% \x {y} |$*--'));
end

function what_cannot_be_laid_out_is_refused()
    results = results_of({'A', 'One', 0.9, 80});
    assert_refused(@() tensor_summary([results; results]), 'model', 'two runs .* for A in One');
    other = setfield(setfield(results, 'epsilon', NaN), 'note', 'This method has Ranks = 8.');
    assert_refused(@() tensor_summary([results; other]), 'model', 'two runs');
    assert_refused(@() tensor_summary(rmfield(results, 'epsilon')), 'model', 'experiment');
    assert_refused(@() tensor_summary(results([])), 'model', 'experiment');
    assert_refused(@() tensor_summary(results, 'Format', 'html'), 'option', 'markdown');
    assert_refused(@() tensor_summary(mps_train(rand(3, 4)), 'Format', 'latex'), ...
                   'optionConflict', 'experiment');
end

function a_figure_has_a_legend_and_a_marker_for_each_method()
    results = results_of({'A', 'One', 0.9, 80; 'A', 'One', 0.8, 60; 'a_b', 'One', NaN, 50});
    handle = mpstensor.report.plot_rates(results, '');
    assert(get(findobj(handle, 'tag', 'legend'), 'string')(:)', {'A', 'a_b'});
    marker_at = @(rates) get(findobj(handle, 'type', 'line', 'ydata', rates), 'marker');
    assert({marker_at([60, 80]), marker_at([50, 50])}, {'o', 's'});

    % No epsilon is shown that was not run.
    handle = mpstensor.report.plot_rates(results(3), '');
    assert(isempty(get(get(findobj(handle, 'type', 'line', 'ydata', 50), 'parent'), 'xtick')));
end

function a_timing_panel_is_titled_by_its_data_alone()
    results = struct('method', 'MPS', 'condition', {'COIL, K = 720'; 'BCI, K = 22'}, ...
                     'seconds', 1, ...
                     'note', {'This method has Left = 2.'; 'BCI: random data (2x3), since...'});
    panels = findobj(mpstensor.report.plot_times(results), 'type', 'axes', 'yscale', 'log');
    titles = arrayfun(@(panel) {get(get(panel, 'title'), 'string')}, panels);
    assert(sort(titles), {'BCI: random data'; 'COIL'});
end
