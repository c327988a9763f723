function seconds = time_peer(python, job, X, cores, varargin)
    % The time of one job of peers.py, which must find cores as large as ours. NaN with no Python.
    seconds = NaN;
    if isempty(python)
        return
    end
    file = tempname();
    stream = fopen(file, 'w');
    remove = onCleanup(@() delete(file));
    fwrite(stream, X, 'double');
    fclose(stream);
    lists = cellfun(@(list) regexprep(num2str(list), ' +', ','), [{size(X)}, varargin], ...
                    'UniformOutput', false);
    answer = sscanf(run_shell(peer_command(python, strjoin([{job, file}, lists]))), '%f');
    assert(answer(2), norm(cores(:)), -1e-8);
    seconds = answer(1);
end
