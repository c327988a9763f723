function print_results(results, title)
    % An experiment's success rates as a long table, with the published ones beside them.
    numbers = @(form, field) mpstensor.report.number_texts(form, [results.(field)]);
    spreads = @(field) strcat(numbers('%.2f', field), numbers(' +- %5.2f', [field '_std']));
    rows = [{'condition', 'method', 'epsilon', 'features', 'CSR (%)', 'paper (%)'}
            {results.condition}', {results.method}', numbers('%g', 'epsilon'), ...
            numbers('%.0f', 'features'), spreads('csr'), spreads('paper')];
    notes = mpstensor.report.notes_of(results);
    fprintf('\n%s\n%s', title, mpstensor.report.table_text(rows, 2, notes, 'text'));
end
