function sizes = image_size(sizes, default)
    % MPSTENSOR.IMAGE_SIZE  The value of a 'Size' option as [height, width].
    %
    %   sizes = mpstensor.image_size(sizes, default)
    %
    % Example:
    %   mpstensor.image_size(32, [])
    if isempty(sizes)
        sizes = default;
    elseif numel(sizes) <= 2
        sizes = sizes([1, end]);
    else
        error('mpstensor:option', '''Size'' is %s; it must be [height, width]', mat2str(sizes));
    end
end
