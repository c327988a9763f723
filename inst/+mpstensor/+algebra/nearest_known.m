function [measure, is_outside] = nearest_known(known)
    % measure(F) says how far each row of F is from the known rows, as two logarithms: that of the
    % angle to the nearest, and that of the distance to the same one, over the known rows' spread.
    % is_outside(F) costs far less. It marks rows that are farther from the middle than any known.
    [known, origin, unit] = mpstensor.algebra.standard_frame(double(known));
    lengths = sqrt(sum(known.^2, 2));
    spread = max(sqrt(mean(lengths.^2)), 1e-100);
    frame = struct('origin', origin, 'unit', unit * spread, 'lengths', lengths / spread, ...
                   'directions', single(known ./ max(lengths, realmin)));
    measure = @(F) measure_from(frame, F);
    radius = max(lengths);
    is_outside = @(F) sum(((double(F) - origin) / unit).^2, 2) > radius^2;
end

function found = measure_from(frame, F)
    F = (double(F) - frame.origin) / frame.unit;
    lengths = min(sqrt(sum(F.^2, 2)), 1e100);
    directions = single(F ./ max(lengths, realmin));

    % A thousand at a time, so that memory does not grow as the known rows times the new ones.
    cosines = zeros(size(lengths));
    nearest = ones(size(lengths));
    for first = 1:1000:numel(lengths)
        rows = first:min(first + 999, numel(lengths));
        [cosines(rows), nearest(rows)] = max(frame.directions * directions(rows, :)', [], 1);
    end

    % Single precision cannot tell angles below about this.
    least = 1e-3;
    angles = acos(max(min(cosines, 1), -1));
    others = frame.lengths(nearest);
    distances = sqrt(max(lengths.^2 + others.^2 - 2 * lengths .* others .* cosines, 0));
    found = log(max([angles, distances], least));
end
