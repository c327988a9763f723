function notes = note(files, format, varargin)
    % Writes down a decision of the loader, as sprintf would, and the files that it is about: one,
    % a cellstr of them, or {}. Say the same of many files in the same words, and it stays one note.
    %
    % With no inputs it hands over the notes as a cellstr column, and starts afresh. Only
    % mpstensor.files.load_any and tensor_source do that.
    persistent texts subjects
    if isempty(texts)
        texts = cell(0, 1);
        subjects = cell(0, 1);
    end

    if nargin == 0
        notes = texts;
        for i = find(~cellfun('isempty', subjects))'
            notes{i} = [texts{i} ': ' mpstensor.files.some_names(unique(subjects{i}, 'stable'))];
        end
        texts = {};
        return
    end

    text = sprintf(format, varargin{:});
    if ~any(strcmp(texts, text))
        texts{end + 1, 1} = text;
        subjects{end + 1, 1} = {};
    end
    at = strcmp(texts, text);
    subjects{at} = [subjects{at}; reshape(cellstr(files), [], 1)];
end
