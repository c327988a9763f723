function [R, factors, spectra] = plain_tucker(X, order, rule, sweeps, ranks_stay)
    % The HOSVD and some sweeps, by SVD. HOOI applies its rule each time; in MPCA the ranks stay.
    [factors, spectra] = deal(cell(1, order));
    for n = 1:order
        [factors{n}, spectra{n}] = leading_vectors(unfold(X, n), rule);
    end
    for n = repmat(1:order, 1, sweeps)
        if ranks_stay
            rule = @(~) size(factors{n}, 2);
        end
        others = project(X, factors, setdiff(1:order, n));
        [factors{n}, spectra{n}] = leading_vectors(unfold(others, n), rule);
    end
    R = project(X, factors, 1:order);
end

function X = project(X, factors, modes)
    for n = modes
        X = times_mode(X, factors{n}', n);
    end
end
