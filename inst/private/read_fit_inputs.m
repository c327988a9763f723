function [data, options] = read_fit_inputs(X, labels, pairs)
    % The checked inputs of tensor_fit and tensor_crossval. Settings left to the search are [].
    options = mpstensor.parse_options(pairs, {'Method', {'mps'}, {[tensor_methods(), {'all'}]}
                                              'Epsilon', [], 'thresholds'
                                              'Center', [], 'flag'
                                              'Features', [], 'sizes'
                                              'CoreSize', [], 'sizes'
                                              'Classifier', [], {{'lda', 'whitened', 'knn'}}
                                              'Shrinkage', [], 'fractions'
                                              'Distance', [], {{'euclidean', 'cosine'}}
                                              'K', [], 'sizes'
                                              'Groups', [], 'any'
                                              'Folds', 5, 'size'
                                              'Seed', 0, 'count'
                                              'SampleDim', [], 'size'
                                              'Verbose', true, 'flag'});
    [data.X, data.sample_size] = training_array(X, options.SampleDim);
    count = numel(data.X) / prod(data.sample_size);
    [data.index, data.classes] = mpstensor.internal.encode_labels(labels, count);
    data.group = zeros(count, 0);
    if ~isempty(options.Groups)
        try
            data.group = mpstensor.internal.encode_labels(options.Groups, count);
        catch failure
            error(failure.identifier, 'in ''Groups'', %s', failure.message);
        end
    end
    if max(data.index) < 2
        error('mpstensor:classCount', 'the labels have one class; at least two classes are needed');
    elseif options.Folds < 2 || isequal(unique(data.group), 1)
        error('mpstensor:option', 'cross-validation needs at least 2 ''Folds'' and 2 ''Groups''');
    elseif any(options.K > count)
        error('mpstensor:option', '''K'' is %s; it must be from 1 to the %d training samples', ...
              mat2str(options.K), count);
    elseif ~isempty(options.Features) && ~isempty(options.CoreSize)
        error('mpstensor:optionConflict', '''Features'' and ''CoreSize'' conflict; give only one');
    end
end
