function write_file(file, contents)
    % MPSTENSOR.WRITE_FILE  Write a file whole or not at all, making its folder if need be.
    %
    %   mpstensor.write_file(file, contents)
    %
    % `contents` is text, bytes, or a struct whose fields become the variables of a .mat file.
    % In Octave, a link's target is written, a file keeps its mode, and a pipe or device is refused.
    %
    % Example:
    %   file = tempname();
    %   mpstensor.write_file(file, 'text');
    %   delete(file);
    file = mpstensor.full_path(file);
    try
        if mpstensor.is_octave()
            replace_in_octave(file, contents);
        else
            [partial, remove] = partial_beside(file);
            write_contents(partial, contents);
            movefile(partial, file, 'f');
        end
    catch failure
        error('mpstensor:write', 'cannot write %s: %s', file, failure.message);
    end
end

function replace_in_octave(file, contents)
    old = stat(file);
    assert(isempty(old) || S_ISREG(old.mode), 'it is a folder, a pipe or a device, not a file');
    file = follow_links(file);
    [partial, remove] = partial_beside(file);

    % From its first byte, the new file lets in nobody whom the old one kept out.
    if ~isempty(old)
        mask = umask(str2double(dec2base(63 - mod(old.mode, 64), 8)));
        restore = onCleanup(@() umask(mask));
    end
    write_contents(partial, contents);
    new = stat(partial);
    if ~isempty(old) && new.mode ~= old.mode && isunix()
        change_mode(partial, dec2base(mod(old.mode, 4096), 8));
    end

    [status, message] = rename(partial, file);
    assert(status == 0, '%s', message);
end

% The target need not exist yet.
function file = follow_links(file)
    for depth = 1:40
        [target, status] = readlink(file);
        if status ~= 0
            return
        elseif is_absolute_filename(target)
            file = target;
        else
            file = [fileparts(file) filesep target];
        end
    end
    error('mpstensor:write', 'its links lead in a circle');
end

% A name in the file's own folder, from which one rename puts it in place.
function [partial, remove] = partial_beside(file)
    folder = fileparts(file);
    if ~isfolder(folder)
        mkdir(folder);
    end
    [~, unique_name] = fileparts(tempname());
    partial = [folder filesep '.' unique_name '.part'];
    remove = onCleanup(@() remove_file(partial));
end

% Octave has no chmod of its own. No shell sees the name.
function change_mode(file, mode)
    [to_child, from_child, child] = popen2('chmod', {mode, file});
    waitpid(child);
    fclose(to_child);
    fclose(from_child);
end

% Neither save nor fclose reports a full disk reliably, so what was written is looked at again.
function write_contents(file, contents)
    if isstruct(contents)
        save('-v6', file, '-struct', 'contents');
        is_whole = isequal(sort(fieldnames(load('-mat', file))), sort(fieldnames(contents)));
    else
        [stream, message] = fopen(file, 'w');
        assert(stream >= 0, '%s', message);
        fwrite(stream, contents);
        is_whole = fclose(stream) == 0 && file_size(file) == numel(contents);
    end
    assert(is_whole, 'the disk may be full');
end

function bytes = file_size(file)
    stream = fopen(file, 'r');
    fseek(stream, 0, 'eof');
    bytes = ftell(stream);
    fclose(stream);
end

function remove_file(file)
    if isfile(file) && mpstensor.is_octave()
        unlink(file);
    elseif isfile(file)
        delete(file);
    end
end
