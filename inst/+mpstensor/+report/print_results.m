function print_results(results, title)
    % An experiment's success rates as a long table, with the published ones beside them.
    rows = {'condition', 'method', 'epsilon', 'features', 'CSR (%)', 'paper (%)'};
    for r = results(:)'
        rows(end + 1, :) = {r.condition, r.method, number('%.2f', r.epsilon), ...
                            number('%.0f', r.features), spread(r.csr, r.csr_std), ...
                            spread(r.paper, r.paper_std)};
    end
    fprintf('\n%s\n%s', title, mpstensor.report.table_text(rows, 2, {results.note}, 'text'));
end

function text = number(format, value)
    text = '';
    if ~isnan(value)
        text = sprintf(format, value);
    end
end

function text = spread(value, deviation)
    text = [number('%.2f', value), number(' +- %5.2f', deviation)];
end
