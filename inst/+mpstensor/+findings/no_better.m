function texts = no_better(held)
    % Predictions that guessing could have made. `held` has the `task`, and for each sample its
    % `truth`, `group`, and `outputs`: scores or predicted numbers. `was_chosen` says that these
    % samples picked the best of many trials, which makes luck look like skill.
    texts = {};
    least_chance = 0.02;
    if held.was_chosen
        least_chance = 0.002;
    end

    % Very few samples could show no skill, however great it were.
    if size(held.truth, 1) >= 16
        [chance, skill, words] = held.task.test_skill(held.outputs, held.truth, held.group);
        if chance > least_chance && skill < 0.5
            texts = {sprintf(['the predictions are not clearly better than guessing: %s. Check ' ...
                              'that the labels are in the order of the samples; else the data ' ...
                              'may be too few, or may not hold the answer'], words)};
        end
    end
end
