function results = report_results(results, name, title, note, options)
    % Prints an experiment's table and plots it, and writes both if there is an output folder.
    % `note` says how the data differ from the paper's, and goes wherever the results go.
    has_failed = isnan([results.csr]);
    warn_of_failures(results(has_failed));
    for i = 1:numel(results)
        results(i).note = strtrim([note ' ' results(i).note]);
    end
    mpstensor.report.print_results(results, title);
    write_csv(results, name, options);
    if options.Plot && ~all(has_failed)
        finish_figure(mpstensor.report.plot_rates(results(~has_failed), note), name, options);
    end
end
