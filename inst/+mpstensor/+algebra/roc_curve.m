function [false_rates, true_rates, area] = roc_curve(scores, is_positive)
    % The shares of the negatives and of the positives that pass each threshold, from above the
    % highest score down, and the area under that curve. All are NaN if either kind is missing.
    [scores, order] = sort(scores(:), 'descend');
    is_positive = is_positive(order);
    is_last_of_tie = [diff(scores) ~= 0; true];
    true_counts = cumsum(is_positive(:));
    false_counts = cumsum(~is_positive(:));
    true_rates = [0; true_counts(is_last_of_tie)] / true_counts(end);
    false_rates = [0; false_counts(is_last_of_tie)] / false_counts(end);
    area = trapz(false_rates, true_rates);
end
