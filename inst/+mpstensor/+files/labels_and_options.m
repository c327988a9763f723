function [labels, pairs] = labels_and_options(X, inputs)
    % The inputs after some samples. Files, a source and the struct of load_tensors may bring their
    % own labels, so after them the labels may be left out, which gives [].
    may_have_labels = isstruct(X) || mpstensor.files.is_path(X);
    starts_with_labels = mod(numel(inputs), 2) == 1 && ~(ischar(inputs{1}) && isrow(inputs{1}));
    labels = [];
    pairs = inputs;
    if may_have_labels && ~starts_with_labels
        return
    elseif isempty(inputs)
        error('mpstensor:usage', ...
              ['the samples need labels after them, as in tensor_fit(X, labels), ' ...
               'unless they are files that have their own']);
    end
    labels = inputs{1};
    pairs = inputs(2:end);
end
