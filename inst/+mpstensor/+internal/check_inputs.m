function check_inputs(count, least, most, form)
    % Refuses a call with too few or too many inputs.
    if count < least || count > most
        error('mpstensor:usage', 'called with %d inputs; the form is %s', count, form);
    end
end
