function [X, labels] = labelled_tensor(sample_size, class_count, each, noise)
    % Samples around one random pattern a class, with the classes taking turns.
    labels = repmat((1:class_count)', each, 1);
    patterns = reshape(decaying_tensor([sample_size, class_count]), [], class_count);
    X = reshape(patterns(:, labels), [sample_size, numel(labels)]) + ...
        noise * decaying_tensor([sample_size, numel(labels)]);
end
