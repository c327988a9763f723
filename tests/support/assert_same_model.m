function assert_same_model(actual, expected, tolerance)
    % Two trainings on the same samples must have found the same decomposition.
    assert(actual.sample_size, expected.sample_size);
    assert(actual.ranks, expected.ranks);
    assert_near(actual.factors, expected.factors, tolerance);
    assert_near(actual.mean, expected.mean, tolerance);
    assert(actual.relative_error, expected.relative_error, tolerance);
    if isfield(expected, 'order')
        assert(actual.order, expected.order);
    end
end
