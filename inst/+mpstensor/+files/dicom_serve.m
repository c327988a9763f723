function dicom_serve()
    % All that the child process of mpstensor.files.dicom_child does. Its standard input names a
    % folder for the replies, and then for each call a function, a file and a time limit.
    umask(77); % scans are private
    folder = next_text();
    [~] = mkdir(folder);
    name = next_text();
    while ~isempty(name)
        file = next_text();
        mpstensor_core('confine', str2double(next_text()));

        % The libraries report a failure to decode only by printing it.
        printed = fopen([folder '/said'], 'w+');
        dup2(printed, stdout());
        dup2(printed, stderr());
        [value, message] = deal([], '');
        try
            value = feval(name, file);
        catch failure
            message = failure.message;
        end
        frewind(printed);
        said = fread(printed, [1, Inf], 'uint8=>char');
        fclose(printed);
        save('-binary', [folder '/part'], 'value', 'said', 'message');
        rename([folder '/part'], [folder '/reply']);
        name = next_text();
    end

    % The input ends only if the parent was killed.
    mpstensor.files.remove_folder(folder);
end

% A text follows its length, since a name may hold any character.
function text = next_text()
    count = str2double(fread(stdin(), [1, 9], 'uint8=>char'));
    text = fread(stdin(), [1, max(count, 0)], 'uint8=>char');
end
