function F = unit_rows(F)
    % Scales each row to length 1. A row of zeros stays as it is.
    F = F ./ power_of_two(max(abs(F), [], 2));
    F = F ./ max(sqrt(sum(F .^ 2, 2)), realmin);
end
