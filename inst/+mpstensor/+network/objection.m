function text = objection(sample_size)
    % Why a network cannot look at samples of this size, or ''.
    [~, sizes] = mpstensor.data.picture_layout(sample_size);
    text = '';
    if ~any(sizes(3) == [1, 3]) || min(sizes(1:2)) < max(8, max(sizes(1:2)) / 8)
        text = ['grey or RGB pictures of at least 8x8, with no side more than 8 times the ' ...
                'other'];
    end
end
