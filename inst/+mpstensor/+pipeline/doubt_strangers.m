function doubt_strangers(fit, strangeness, files)
    % Warns if some samples are far stranger than a prepared fit's held-out ones, or many are odd.
    if ~any(strangeness > -Inf)
        return
    end
    held = fit.gauge.held;
    count = numel(strangeness);

    % A sample is far if it passes nearly all the held-out ones by a margin. That is wider where few
    % were held out, and where many are predicted, since some then stand out by chance.
    far_margin = 1.5 + 40 / numel(held) + log(count) / 2;
    is_far = strangeness > held(floor(0.99 * end)) + far_margin;

    % A tenth of ordinary samples are unusual. Four times that is no chance, unless they are few.
    fewest_samples = 20;
    most_unusual = 0.4 + 4 / numel(held);
    is_unusual = strangeness > held(ceil(0.9 * end));

    advice = 'may be wrong, however sure they look. tensor_novelty rates each sample';
    if count >= fewest_samples && mean(is_unusual) > most_unusual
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
