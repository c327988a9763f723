function print_results(results, title)
    % An experiment's success rates as a long table, with the published ones beside them.
    number = @mpstensor.report.number_text;
    spread = @(value, deviation) [number('%.2f', value), number(' +- %5.2f', deviation)];
    rows = {'condition', 'method', 'epsilon', 'features', 'CSR (%)', 'paper (%)'};
    for r = results(:)'
        rows(end + 1, :) = {r.condition, r.method, number('%g', r.epsilon), ...
                            number('%.0f', r.features), spread(r.csr, r.csr_std), ...
                            spread(r.paper, r.paper_std)};
    end
    notes = mpstensor.report.notes_of(results);
    fprintf('\n%s\n%s', title, mpstensor.report.table_text(rows, 2, notes, 'text'));
end
