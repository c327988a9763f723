function path = full_path(path)
    % MPSTENSOR.FULL_PATH  A path with ~ expanded, which stays right when the folder changes.
    %
    %   path = mpstensor.full_path(path)
    %
    % Example:
    %   mpstensor.full_path('~/data')
    mpstensor.check_value('the path', path, 'text');
    if mpstensor.is_octave()
        path = make_absolute_filename(tilde_expand(path));
    elseif isempty(regexp(path, '^([\\/~]|[A-Za-z]:)', 'once'))
        path = fullfile(pwd(), path);
    end
end
