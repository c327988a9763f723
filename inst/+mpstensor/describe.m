function text = describe(value)
    % MPSTENSOR.DESCRIBE  A value in a few words, for an error message.
    %
    %   text = mpstensor.describe(value)
    %
    % Example:
    %   mpstensor.describe(cell(4, 5))
    if ischar(value) && isrow(value)
        text = ['''' value ''''];
    elseif (isnumeric(value) || islogical(value)) && isvector(value) && numel(value) <= 64
        text = mat2str(full(double(value)));
    elseif isnumeric(value) && ~isreal(value)
        text = sprintf('a %s complex %s', mpstensor.size_text(size(value)), class(value));
    else
        text = sprintf('a %s %s', mpstensor.size_text(size(value)), class(value));
    end
end
