function steps = heard_steps(sound)
    % The steps of a sound, channels x time, that lie between its silent ends. A gap is no silence.
    quiet = 1e-3; % of its peak: 60 dB, which covers dither and what resampling leaves
    levels = abs(sound);
    is_heard = ~all(levels <= quiet * max(levels(:)), 1);
    steps = find(is_heard, 1):find(is_heard, 1, 'last');
end
