function is_last = is_along_last(lift)
    % Whether the mode `along` of a lift of sequences is the last. If not, it is the first.
    order = numel(lift.sample_size);
    is_an_end = @(x) isnumeric(x) && isscalar(x) && (x == order || x == 1);
    along = mpstensor.internal.check_field(lift, 'along', is_an_end, 'the first or the last mode');
    is_last = along == order;
end
