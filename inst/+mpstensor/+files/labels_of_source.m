function labels = labels_of_source(source)
    % The labels that a source's files or folders have.
    labels = [];
    if isfield(source, 'read_labels') && ~isempty(source.read_labels)
        labels = source.read_labels();
    end
    if isempty(labels) && source.batch_count > 0
        error('mpstensor:labelCount', 'the source has no labels of its own; give them after it');
    end
end
