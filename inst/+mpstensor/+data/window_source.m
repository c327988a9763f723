function source = window_source(windows)
    % A tensor_source that cuts windows as they are read. Its field `windows` has
    %   array       What they are cut from.
    %   size        An entry for each mode, with Inf for one that is kept whole.
    %   centres     A row a window, and a column for each mode that is cut.
    %   print       See mpstensor.data.array_print.
    %   zero_count  How many positions have no window, because their label is 0.
    sample_size = min(windows.size, size(windows.array, 1:numel(windows.size)));
    batches = mpstensor.data.window_batches(size(windows.centres, 1), sample_size);
    read = @(i) mpstensor.data.cut_windows(windows, windows.centres(batches{i}, :));
    source = mpstensor.data.make_source(read, numel(batches), sample_size, 5e8);
    source.sample_dim = numel(sample_size) + 1;
    source.verbose = true;
    source.windows = windows;
end
