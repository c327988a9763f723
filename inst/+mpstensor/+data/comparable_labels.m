function [predicted, truth] = comparable_labels(predicted, truth)
    % Two sets of labels as columns of one length: both numbers, or both cellstr.
    if ischar(predicted) && isrow(predicted) && ...
       (size(truth, 1) == 1 && ischar(truth) || isscalar(truth))
        predicted = {deblank(predicted)}; % predictions have one row a sample
    end
    [index, classes] = mpstensor.data.encode_labels(predicted);
    predicted = as_column(classes(index, :));
    [index, classes] = mpstensor.data.encode_labels(truth, numel(index));
    truth = as_column(classes(index, :));
    if iscell(predicted) ~= iscell(truth) && ~isempty(truth)
        error('mpstensor:labels', 'one set of labels is text and the other is numbers');
    elseif iscell(truth)
        [index, classes] = mpstensor.data.encode_labels([predicted; truth]);
        predicted = classes(index(1:end / 2));
        truth = classes(index(end / 2 + 1:end));
    end
end

function labels = as_column(labels)
    if isempty(labels)
        labels = zeros(0, 1);
    elseif ischar(labels)
        labels = cellstr(labels);
    end
end
