function text = some_names(files)
    % The first few of some files, for a message.
    text = strjoin(reshape(files(1:min(5, end)), 1, []), ', ');
    if numel(files) > 5
        text = [text ' and more'];
    end
end
