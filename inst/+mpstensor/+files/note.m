function [notes, is_new] = note(files, format, varargin)
    % Writes down a decision of the loader, as sprintf would, and the files that it is about: one, a
    % cellstr of them, or '' for the whole set. The same words about many files stay one note, which
    % `is_new` only the first time. An empty cellstr makes no note.
    %
    % With no inputs it hands over the notes as a cellstr column, and starts afresh.
    persistent texts subjects
    if isempty(texts)
        texts = cell(0, 1);
        subjects = cell(0, 1);
    end

    if nargin == 0
        notes = texts;
        for i = 1:numel(notes)
            files = unique(cat(1, cell(0, 1), subjects{i}{:}), 'stable');
            files(strcmp(files, '')) = [];
            if numel(files) > 5
                notes{i} = sprintf('%s (%d files)', notes{i}, numel(files));
            end
            if ~isempty(files)
                notes{i} = [notes{i} ': ' mpstensor.files.some_names(files)];
            end
        end
        texts = {};
        return
    elseif iscell(files) && isempty(files)
        return
    end

    text = sprintf(format, varargin{:});
    at = find(strcmp(texts, text));
    notes = {};
    is_new = isempty(at);
    if is_new
        at = numel(texts) + 1;
        texts{at, 1} = text;
        subjects{at, 1} = {};
    end
    subjects{at}{end + 1} = reshape(cellstr(files), [], 1);
end
