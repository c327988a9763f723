function sounds = without_silence(sounds, sample_size)
    % A cell of sounds, with time last, each cut to the part between its silent ends. A fit
    % stretches sounds to one length, so silence would move and squeeze all that it hears.
    fewest_steps = 16; % what a spectrogram needs

    for k = 1:numel(sounds)
        sound = reshape(sounds{k}, prod(sample_size(1:end - 1)), []);
        sound = sound(:, mpstensor.data.heard_steps(sound));
        sound(:, end + 1:fewest_steps) = 0;
        sounds{k} = reshape(sound, [sample_size(1:end - 1), size(sound, 2)]);
    end
end
