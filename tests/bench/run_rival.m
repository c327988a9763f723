function found = run_rival(python, job, given, script)
    % What a job of rivals.py, or of another script, finds. `given` is a struct of its arrays. With
    % no Python, it takes NaN seconds and finds nothing.
    if nargin < 4
        script = 'rivals.py';
    end
    found.seconds = NaN;
    if isempty(python)
        return
    end
    files = {[tempname() '.mat'], [tempname() '.mat']};
    mpstensor.write_file(files{1}, given);
    run_shell(peer_command(python, strjoin([{job}, files]), script));
    found = load(files{2});
    delete(files{:});
end
