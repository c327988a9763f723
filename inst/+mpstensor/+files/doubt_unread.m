function doubt_unread(files, read_count)
    % Warns of files that are passed over beside `read_count` others, if they are many or look like
    % data. With none read, those that look like data are an error.
    mpstensor.files.note(files, 'not taken as samples');
    names = mpstensor.internal.as_valid_text(files(:));
    is_note = mpstensor.internal.match_names(names, '\.(json|arff|md|log|db|ini)$');
    [files, names] = deal(files(~is_note), names(~is_note));
    if isempty(files)
        return
    end

    [~, first, ending] = unique(regexprep(lower(names), '^.*[\\/][^.]*', ''), 'first');
    [advice, is_data] = cellfun(@mpstensor.files.advice_on, files(first), 'UniformOutput', false);
    is_data = [is_data{:}];
    is_many = numel(files) >= max(5, read_count / 10);
    example = first(find(is_data, 1));
    if any(is_data) && read_count == 0
        mpstensor.files.refuse(files{example}, '%s', advice{find(is_data, 1)});
    elseif any(is_data)
        mpstensor.files.doubt('unreadFiles', ...
                              '%d files look like data, and are left out. As for %s, %s', ...
                              nnz(is_data(ending)), files{example}, advice{find(is_data, 1)});
    elseif is_many && read_count > 0
        mpstensor.files.doubt('unreadFiles', ...
                              ['%d files are of a kind that is not read here, and are left ' ...
                               'out: %s'], ...
                              numel(files), mpstensor.files.some_names(files));
    end
end
