function check_window(sizes, X)
    % Refuses a window that is larger than its array.
    extents = size(X, 1:numel(sizes));
    mode = find(isfinite(sizes) & sizes > extents, 1);
    if ~isempty(mode)
        error('mpstensor:windowSize', ...
              'the window is larger than the array of %s: it has %d entries along mode %d', ...
              mpstensor.size_text(size(X)), sizes(mode), mode);
    end
end
