function trains = may_train(windows, is_held)
    % Which samples may train while some are held out: the others, but of windows only those that
    % overlap no held-out one. `windows` has their `size` and `centres`, or is [].
    trains = ~is_held;
    if ~isempty(windows)
        trains = ~mpstensor.data.overlapping(windows, windows.centres, windows.centres(is_held, :));
        if ~any(trains)
            error('mpstensor:windowSize', ...
                  ['every window overlaps one of the %d on the other side of the split, so ' ...
                   'none is left. Take smaller windows, or hold out another share'], nnz(is_held));
        end
    end
end
