function text = length_objection(sample_size, least, wanted)
    % Why samples have too few steps in time, or ''. `wanted` says what they should be, with a %d
    % for the least count.
    text = '';
    if sample_size(mpstensor.data.time_mode(sample_size)) < least
        text = [sprintf(wanted, least), ' along the last mode'];
    end
end
