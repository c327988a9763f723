function notes = notes_of(results)
    % The distinct sentences of an experiment's notes, as a cellstr row. One that is about a method
    % gets that method's name, which the user may have changed.
    notes = {};
    for result = results(:)'
        note = strrep(result.note, '. ', ['.' newline()]);
        note = strrep(note, 'This method has', [result.method ' has']);
        notes = [notes, strsplit(note, newline())];
    end
    notes = unique(notes(~cellfun('isempty', notes)), 'stable');
end
