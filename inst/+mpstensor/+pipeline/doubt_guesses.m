function doubt_guesses(X, sample_size)
    % Warns of the entries that no sample has, and that an MPS of the samples therefore cannot know.
    count = nnz(all(isnan(reshape(X, prod(sample_size), [])), 2));
    if count > 0
        warning('mpstensor:neverKnown', ...
                ['%d entries are missing from every sample, so what they ' ...
                 'are filled with is a guess'], count);
    end
end
