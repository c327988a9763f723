function figures = take_turns(turns)
    % Each of some functions gives a row of figures, of which the first is a time. They take turns
    % for about 3 s each, but at least twice. The result has a row of medians for each.
    rounds = [];
    while size(rounds, 3) < 2 || (size(rounds, 3) < 5 && max(sum(rounds(:, 1, :), 3)) < 3)
        found = cellfun(@(turn) {turn()}, turns(:));
        rounds = cat(3, rounds, cat(1, found{:}));
    end
    figures = median(rounds, 3);
end
