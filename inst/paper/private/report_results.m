function results = report_results(results, name, title, note, options)
    % Prints an experiment's table and plots it, and writes both if there is an output folder.
    % `note` says how the data differ from the paper's, and goes wherever the results go.
    warn_of_failures(results(isnan([results.csr])));
    for i = 1:numel(results)
        results(i).note = strtrim([note ' ' results(i).note]);
    end
    print_results(results, title);
    write_csv(results, name, options);
    if options.Plot && ~all(isnan([results.csr]))
        finish_figure(plot_rates(results(~isnan([results.csr])), note), name, options);
    end
end
