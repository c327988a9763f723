function warn_of_failures(failed)
    % One warning for each method that has any of these cells of a table.
    [~, first] = unique({failed.method}, 'first');
    for result = reshape(failed(first), 1, [])
        start = min(strfind(result.note, [result.method ' failed: '])); % see failure_note
        warning('mpstensor:methodFailed', '%s Its cells are NaN', result.note(start:end));
    end
end
