function split = mark_held(split, dataset, may_be_held)
    % Sets `is_held` and `numbers` of a split that has its folds; see mpstensor.search.assign_folds.
    split.is_held = false(size(split.fold));
    for number = 1:max(split.fold)
        in_fold = split.fold == number;
        held = in_fold & may_be_held;
        split.is_held(held) = dataset.task.can_judge(dataset.truth(~in_fold, :), ...
                                                     dataset.truth(held, :));
    end
    split.numbers = reshape(unique(split.fold(split.is_held)), 1, []);
end
