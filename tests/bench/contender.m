function ask = contender(command)
    % Starts a process that stays, so that it can take turns with others. ask(line) sends it a line,
    % and gives the numbers that it then prints after "figures:". It ends when `ask` is cleared.
    [to, from, id] = popen2('sh', {'-c', [command ' 2>&1']}, true);
    ending = onCleanup(@() finish(to, from, id));
    ask = @(line) answer_to(line, to, from, ending);
end

function figures = answer_to(line, to, from, ~)
    pause(0.15); % lets the BLAS threads of the one before stop spinning
    fprintf(to, '%s\n', line);
    fflush(to);
    printed = '';
    while isempty(regexp(printed, 'figures:[^\n]*\n', 'once'))
        % fgetl would wait for the start of the next line.
        next = fread(from, 1, '*char');
        assert(~isempty(next), 'a contender ended after printing:\n%s', printed);
        printed(end + 1) = next;
    end
    figures = sscanf(regexp(printed, '(?<=figures:)[^\n]*', 'match', 'once'), '%f')';
end

function finish(to, from, id)
    fprintf(to, 'exit\n');
    fclose(to);
    waitpid(id);
    fclose(from);
end
