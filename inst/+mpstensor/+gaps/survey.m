function facts = survey(X, seed)
    % How an array with gaps changes along each mode, from pairs of its known entries. Each field
    % is a row of mean squared differences, with NaN where no pair is known:
    %   near   Between neighbours; or, where few of those are both known, the nearest that are.
    %   far    Between any two entries that differ in that mode alone.
    % `any` is the same between any two entries at all.
    most_pairs = 20000;
    enough_pairs = 100;
    sizes = size(X);
    firsts = find(~isnan(X(:)));
    if numel(firsts) > most_pairs
        draws = mpstensor.algebra.uniform([most_pairs, 1], [seed, 52]);
        firsts = firsts(ceil(numel(firsts) * draws));
    end
    shares = mpstensor.algebra.uniform(size(firsts), [seed, 53]);
    facts = struct('near', NaN(size(sizes)), 'far', NaN(size(sizes)), 'any', 2 * var(X(firsts)));

    for m = find(sizes > 1)
        stride = prod(sizes(1:m - 1));
        place = mod(floor((firsts - 1) / stride), sizes(m));
        other = mod(place + ceil(shares * (sizes(m) - 1)), sizes(m));
        facts.far(m) = mean_square(X(firsts) - X(firsts + stride * (other - place)));

        differences = [];
        for distance = 1:8
            inner = firsts(place + distance < sizes(m));
            differences = [differences; X(inner) - X(inner + stride * distance)];
            if nnz(~isnan(differences)) >= min(enough_pairs, numel(firsts) / 40)
                break
            end
        end
        facts.near(m) = mean_square(differences);
    end
end

function value = mean_square(differences)
    differences = differences(~isnan(differences));
    value = sum(differences.^2) / numel(differences);
end
