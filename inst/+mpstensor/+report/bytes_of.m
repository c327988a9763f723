function bytes = bytes_of(value)
    % The memory that a value's numbers and texts take.
    facts = whos('value');
    bytes = facts.bytes;
end
