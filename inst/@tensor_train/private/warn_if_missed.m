function warn_if_missed(demand, relative_error)
    % A cap alone, or with a tolerance of 0, asks for the best that the ranks allow.
    if demand.has_tolerance && demand.tolerance > 0 && relative_error > demand.tolerance + 1e-14
        causes = {'after terms that cancel', 'within ''MaxRank'''};
        warning('mpstensor:tolerance', '%s the relative error is %.3g, not within %.3g', ...
                causes{1 + demand.has_cap}, relative_error, demand.tolerance);
    end
end
