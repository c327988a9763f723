function is_last = is_along_last(lift)
    % Whether the mode `along` of a lift of sequences is the last. If not, it is the first.
    order = numel(lift.sample_size);
    along = mpstensor.internal.check_field(lift, 'along', @(x) isequal(x, order) || ...
                                           isequal(x, 1), 'the first or the last mode');
    is_last = along == order;
end
