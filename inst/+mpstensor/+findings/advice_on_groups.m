function text = advice_on_groups(dataset)
    % What to do about samples that belong together.
    if isempty(dataset.group)
        text = 'Give ''Groups'', with the recording, subject or region that each sample is from';
    else
        text = 'They are in different ''Groups''; put them in one';
    end
end
