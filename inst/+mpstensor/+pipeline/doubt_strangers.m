function doubt_strangers(fit, strangeness, files)
    % Warns if some samples are far stranger than a prepared fit's held-out ones, or many are odd.
    if ~any(strangeness > -Inf)
        return
    end
    held = fit.gauge.held;
    count = numel(strangeness);
    is_unusual = strangeness > held(ceil(0.9 * end));

    % The margins are wider where few samples were held out, and the first where many are predicted.
    is_far = strangeness > held(floor(0.99 * end)) + 1.5 + 40 / numel(held) + log(count) / 2;

    advice = 'may be wrong, however sure they look. tensor_novelty rates each sample';
    if count >= 20 && mean(is_unusual) > 0.4 + 4 / numel(held)
        warning('mpstensor:novelty', ...
                ['%d of these %d samples are stranger than 90 %% of those held out in ' ...
                 'training, as if taken under other conditions. Their predictions %s'], ...
                nnz(is_unusual), count, advice);
    elseif any(is_far)
        origin = mpstensor.data.blank_origin();
        origin.files = files;
        names = mpstensor.data.sample_names(origin, find(is_far, 6));
        warning('mpstensor:novelty', ...
                ['%d of %d samples are far from what the fit has seen: %s. Their ' ...
                 'predictions %s'], nnz(is_far), count, mpstensor.files.some_names(names), advice);
    end
end
