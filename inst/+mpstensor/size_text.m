function text = size_text(sizes)
    % MPSTENSOR.SIZE_TEXT  Sizes as text, such as '4x5x6'.
    %
    %   text = mpstensor.size_text(sizes)
    %
    % Example:
    %   mpstensor.size_text([4 5 6])
    text = sprintf('%dx', sizes);
    text = text(1:end - 1);
end
