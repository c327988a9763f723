function write_csv(results, name, options)
    % Writes a struct array as <name>.csv in the output folder, if there is one.
    if isempty(options.OutputDir)
        return
    end
    cells = [fieldnames(results), struct2cell(results(:))];
    is_text = cellfun(@ischar, cells);
    cells(is_text) = mpstensor.internal.csv_fields(cells(is_text));
    cells(~is_text) = cellfun(@(number) {sprintf('%.10g', number)}, cells(~is_text));
    line = [strjoin(repmat({'%s'}, 1, size(cells, 1)), ',') '\n'];
    mpstensor.write_file([options.OutputDir filesep name '.csv'], sprintf(line, cells{:}));
end
