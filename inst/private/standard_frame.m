function [F, origin, unit] = standard_frame(F)
    % Centres the rows and scales them into [-1, 1], so that products neither cancel nor overflow.
    % A constant feature becomes exactly 0.
    origin = F(1, :) + sum((F - F(1, :)) / size(F, 1), 1);
    F = F - origin;
    unit = power_of_two(max(abs(F(:))));
    F = F / unit;
end
