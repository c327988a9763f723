function file = only_file(files)
    % Refuses to guess between several prepared files.
    if numel(files) > 1
        error('mpstensor:ambiguousData', 'several files fit; give the path of one: %s', ...
              strjoin(files', ', '));
    end
    file = files{1};
end
