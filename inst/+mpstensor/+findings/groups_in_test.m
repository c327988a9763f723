function texts = groups_in_test(parts)
    % People or recordings that have samples in both parts of a split set.
    texts = {};
    if isempty(parts.train.origin.groups) || isempty(parts.test.origin.groups)
        return
    end
    tested = unique(mpstensor.data.label_names(parts.test.origin.groups));
    shared = intersect(tested, mpstensor.data.label_names(parts.train.origin.groups));
    if ~isempty(shared)
        texts = {sprintf(['%d of the test part''s %d groups are in the training part too: ' ...
                          '%s. Its rate holds for these groups, and may be far too high for ' ...
                          'new ones. holdout_split with ''Groups'' keeps each on one side'], ...
                         numel(shared), numel(tested), mpstensor.files.some_names(shared))};
    end
end
