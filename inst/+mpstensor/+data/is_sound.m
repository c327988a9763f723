function yes = is_sound(facts)
    % Whether samples seem to be waveforms, which are long and have few channels; see blank_lifts.
    is_fast = ~isempty(facts.rate) && facts.rate >= 2000 && facts.step_count >= 512;
    yes = (is_fast || (isempty(facts.rate) && facts.step_count >= 4000)) && ...
          facts.channel_count <= 4;
end
