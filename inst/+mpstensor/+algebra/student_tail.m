function chance = student_tail(t, freedom)
    % The chance that Student's t, with so many degrees of freedom, is above this value.
    chance = betainc(freedom / (freedom + t^2), freedom / 2, 0.5) / 2;
    if t < 0
        chance = 1 - chance;
    end
end
