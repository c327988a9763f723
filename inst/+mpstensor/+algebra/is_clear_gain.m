function is_clear = is_clear_gain(gains, least)
    % Whether some samples' gains sum to more than least.errors standard errors, and least.nats.
    standard_error = norm(gains - sum(gains) / numel(gains));
    is_clear = sum(gains) > max(least.errors * standard_error, least.nats);
end
