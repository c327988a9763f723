function layers = usual_layers(record)
    % The layers of a network that tensor_fit tries. Earlier ones did no better than other lifts.
    layers = unique(ceil(record.config.layers * [1 / 2, 3 / 4, 1]));
end
