function assert_near(actual, expected, tolerance)
    % Arrays, or cells of them, must have one size and agree relative to the largest entry.
    assert(size(actual), size(expected));
    if iscell(expected)
        cellfun(@(a, b) assert_near(a, b, tolerance), actual, expected);
    elseif ~isempty(expected)
        distance = norm(actual(:) - expected(:), Inf) / max(norm(expected(:), Inf), realmin);
        assert(distance <= tolerance, 'the arrays differ by %.3g, above %.3g', distance, tolerance);
    end
end
