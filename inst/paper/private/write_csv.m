function write_csv(results, name, options)
    % Writes a struct array as <name>.csv in the output folder, if there is one.
    if isempty(options.OutputDir)
        return
    end
    cells = [fieldnames(results), struct2cell(results(:))];
    cells = cellfun(@csv_field, cells, 'UniformOutput', false);
    line = [strjoin(repmat({'%s'}, 1, size(cells, 1)), ',') '\n'];
    mpstensor.write_file([options.OutputDir filesep name '.csv'], sprintf(line, cells{:}));
end

function text = csv_field(value)
    if ~ischar(value)
        text = sprintf('%.10g', value);
        return
    end
    fields = mpstensor.internal.csv_fields({value});
    text = fields{1};
end
