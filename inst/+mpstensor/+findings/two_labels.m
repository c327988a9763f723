function texts = two_labels(dataset)
    % Exact copies of a sample whose labels or targets differ. Samples of a few numbers may be
    % equal by chance, so they are passed over.
    texts = {};
    if prod(dataset.sample_size) < 8
        return
    end
    first = mpstensor.data.copies(dataset);
    conflicts = find(any(dataset.truth ~= dataset.truth(first, :), 2));
    if isempty(conflicts)
        return
    end

    pairs = {};
    for k = conflicts(1:min(6, end))'
        rows = [first(k); k];
        names = mpstensor.data.sample_names(dataset.origin, rows);
        labels = dataset.task.in_words(dataset.truth(rows, :), dataset.classes);
        pairs{end + 1} = sprintf('%s (%s) is %s (%s)', names{1}, labels{1}, names{2}, labels{2});
    end
    texts = {sprintf(['%d of the samples are exact copies of others, but have another label: ' ...
                      '%s. At most one of each pair can be right; correct or remove the other'], ...
                     numel(conflicts), mpstensor.files.some_names(pairs))};
end
