function texts = windows_in_test(windows)
    % Test windows that overlap training windows of the same array.
    texts = {};
    [trained, tested] = deal(windows.train, windows.test);
    if trained.print ~= tested.print || size(trained.centres, 2) ~= size(tested.centres, 2)
        return
    end

    overlaps = mpstensor.data.overlapping(trained, tested.centres, trained.centres);
    if any(overlaps)
        texts = {sprintf(['%d of the %d test windows overlap a training window. The fit has ' ...
                          'seen their entries, so the rate is too high. tensor_crossval and ' ...
                          'holdout_split(data, r) keep them apart'], ...
                         nnz(overlaps), numel(overlaps))};
    end
end
