function doubt_guesses(count)
    % Warns of so many entries that an MPS of the samples cannot know.
    if count > 0
        warning('mpstensor:neverKnown', ...
                ['%d entries are missing from every sample, so what they ' ...
                 'are filled with is a guess'], count);
    end
end
