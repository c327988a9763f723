function text = about_neighbours(dataset, pair)
    % How a finding on samples that belong together ends: a pair of them, the harm, and what to do.
    advice = 'They are in different ''Groups''; put them in one';
    if isempty(dataset.group)
        advice = 'Give ''Groups'', with the recording, subject or region that each sample is from';
    end
    names = mpstensor.data.sample_names(dataset.origin, pair);
    text = sprintf(['%s and %s, for example. A test that puts such neighbours on both sides ' ...
                    'recognises them, and its rate is far too high. %s'], names{:}, advice);
end
