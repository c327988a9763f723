function names = entries_of(folder)
    % The names of all that a folder holds, as a cellstr column.
    if mpstensor.is_octave()
        names = readdir(folder); % dir would read brackets in the path as a pattern
    else
        entries = dir(folder);
        names = {entries.name}';
    end
end
