function source = some_windows(source, rows)
    % Some of the windows of mpstensor.data.window_source, still uncut.
    windows = source.windows;
    windows.centres = windows.centres(rows, :);
    source = mpstensor.data.window_source(windows);
end
