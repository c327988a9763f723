function margins = relative_margin(own, rival, is_right)
    % A margin from -1 to 1, from the distances to the right class and to its best rival. It is
    % positive just where the prediction is right, even in a tie.
    margins = abs(rival - own) ./ max(rival + own, realmin) + realmin;
    margins(~is_right) = -margins(~is_right);
end
