function [F, origin, unit] = standard_frame(F)
    % Centres the rows and scales them into [-1, 1], so that products neither cancel nor overflow.
    % A constant feature becomes exactly 0.
    low = min(F, [], 1);
    high = max(F, [], 1);
    origin = min(max(repmat(1 / size(F, 1), 1, size(F, 1)) * F, low), high);
    unit = power_of_two(max([high - origin, origin - low]));
    F = (F - origin) / unit;
end
