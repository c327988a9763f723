function [value, said] = dicom_child(name, file, byte_count)
    % Calls a function of Octave's dicom package on a file, and gives what it printed too. That
    % package aborts or hangs on some files, so it runs in a child process: see dicom_serve.
    % `byte_count` is how much it must read, which lengthens its time.
    %
    % keeper = dicom_child() has one child serve all calls for as long as `keeper` is held. For so
    % long, a file that ended a child is refused at once. The keeper calls dicom_child('end').
    persistent child
    if nargin == 0
        value = [];
        if isempty(child)
            value = onCleanup(@() mpstensor.files.dicom_child('end'));
            child = struct('pid', [], 'lost', {{}}, 'causes', {{}});
        end
        return
    elseif nargin == 1
        [last, child] = deal(child, []);
        stop(last);
        return
    elseif ~mpstensor.is_octave()
        [value, said] = deal(feval(name, file), '');
        return
    end

    % An earlier file may have damaged the child's memory, so only a new child's crash counts.
    keeper = mpstensor.files.dicom_child();
    while ~any(strcmp(child.lost, file))
        is_new = isempty(child.pid);
        if is_new
            child = start(child, file);
        end
        outcome = ask(child, name, file, byte_count);
        if strcmp(outcome, 'answered')
            [value, said] = take_reply([child.folder '/reply'], file);
            return
        end
        has_begun = isfolder(child.folder);
        child = stop(child);
        if is_new && ~has_begun
            error('mpstensor:package', ...
                  '%s is DICOM, and no second Octave could be started to read it, in %s', file, ...
                  child.folder);
        elseif is_new || strcmp(outcome, 'hung')
            [child.lost{end + 1}, child.causes{end + 1}] = deal(file, outcome);
        end
    end
    mpstensor.files.refuse_dicom(file, ['Octave''s dicom package %s on it, so it is cut short, ' ...
                                        'damaged or unusual'], ...
                                 child.causes{strcmp(child.lost, file)});
end

% No shell takes part. The child gets the folders in which this Octave finds both packages.
function child = start(child, file)
    if ~exist('dicominfo', 'file')
        try
            mpstensor.load_package('dicom');
        catch failure
            error(failure.identifier, '%s is DICOM, and %s', file, failure.message);
        end
    end
    needed = file_in_loadpath({'dicominfo.m', 'dicomread.m', 'dicominfo.oct', 'octavedicom.dic', ...
                               'mpstensor_core.mex', 'load_tensors.m'}, 'all');
    folders = strjoin(cellfun(@fileparts, needed', 'UniformOutput', false), pathsep());
    child.folder = tempname();
    [child.requests, child.output, child.pid] = ...
        popen2([OCTAVE_EXEC_HOME() '/bin/octave-cli'], ...
               {'--norc', '--no-history', '--quiet', '--path', folders, '--eval', ...
                'mpstensor.files.dicom_serve()'});
    send(child, {child.folder});
end

function send(child, texts)
    for text = texts
        fprintf(child.requests, '%9d%s', numel(text{1}), text{1});
    end
    fflush(child.requests);
end

% The child has so many seconds of the processor for each call, which a busy machine does not use
% up. One that stands still is waited for four times as long, and a minute more for its start.
function outcome = ask(child, name, file, byte_count)
    seconds = str2double(getenv('MPSTENSOR_DICOM_SECONDS'));
    if ~(seconds >= 1)
        seconds = 10;
    end
    seconds = min(round(seconds + byte_count / 1e6), 1e9);
    send(child, {name, file, sprintf('%d', seconds)});

    % Pauses are counted and no clock is read, so a job that was suspended goes on.
    outcome = 'answered';
    waited = 0;
    while isempty(stat([child.folder '/reply']))
        [pid, status] = waitpid(child.pid, WNOHANG());
        if pid == child.pid && WEXITSTATUS(status) ~= getfield(SIG(), 'PROF')
            outcome = 'crashed';
            return
        elseif pid == child.pid || (waited > 4 * seconds && (waited > 60 || isfolder(child.folder)))
            outcome = 'hung';
            return
        end
        step = min(2e-4 + waited / 10, 0.01);
        pause(step);
        waited = waited + step;
    end
end

function [value, said] = take_reply(path, file)
    try
        reply = load('-binary', path);
        [value, said, message] = deal(reply.value, reply.said, reply.message);
    catch
        unlink(path);
        error('mpstensor:write', 'cannot unpack %s as %s; the disk may be full', file, path);
    end
    unlink(path);
    if ~isempty(message)
        mpstensor.files.refuse_dicom(file, 'it is damaged or unusual, or is no DICOM file (%s)', ...
                                     message);
    end
end

function child = stop(child)
    if isempty(child.pid)
        return
    elseif ispc()
        [~, ~] = system(sprintf('taskkill /F /PID %d 2>&1', child.pid));
    elseif waitpid(child.pid, WNOHANG()) == 0
        kill(child.pid, getfield(SIG(), 'KILL'));
        waitpid(child.pid);
    end
    child.pid = [];
    fclose(child.requests);
    fclose(child.output);
    mpstensor.files.remove_folder(child.folder);
end
