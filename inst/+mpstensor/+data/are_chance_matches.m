function yes = are_chance_matches(prints, pair_count, chance)
    % Whether chance explains the matches among so many pairs of samples. `prints` are those of the
    % samples that matched, and `chance` is from mpstensor.data.match_chance.
    poisson_tail = gammainc(pair_count * chance, numel(unique(prints)));
    yes = poisson_tail > 0.001;
end
