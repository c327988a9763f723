function texts = csv_fields(texts)
    % A cellstr as fields of a CSV file, which a spreadsheet will show as text and not run.
    for i = 1:numel(texts)
        text = texts{i};
        if ~isempty(text) && any(text(1) == sprintf('=+-@\t\r'))
            text = ['''' text];
        end
        if isempty(text) || any(text == ',' | text == '"' | text == ';' | text < ' ')
            text = ['"' strrep(text, '"', '""') '"'];
        end
        texts{i} = text;
    end
end
