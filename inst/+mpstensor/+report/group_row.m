function row = group_row(count)
    % What tensor_summary says of the number of groups.
    row = {'groups', sprintf('%d', count)};
    if count == 0
        row{2} = 'none: every sample is taken to be independent of the others';
    end
end
