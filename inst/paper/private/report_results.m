function results = report_results(results, name, title, note, options)
    % Prints an experiment's table and plots it, and writes both if there is an output folder.
    % `note` says how the data differ from the paper's, and goes wherever the results go.
    for i = 1:numel(results)
        results(i).note = strtrim([note ' ' results(i).note]);
    end
    print_results(results, title);
    write_csv(results, name, options);
    if options.Plot
        finish_figure(plot_rates(results), name, options);
    end
end
