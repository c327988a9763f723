function inputs = training_call(X, inputs, takes_labels)
    % A trainer's inputs. If X is what load_tensors returns, its training part stands in its place,
    % and its labels follow if the trainer `takes_labels` and has been given none.
    if ~mpstensor.data.is_loaded(X)
        inputs = [{X}, inputs];
        return
    end
    train = mpstensor.files.part_of_loaded(X, find(~X.is_test));
    if takes_labels && (isempty(inputs) || (ischar(inputs{1}) && isrow(inputs{1})))
        inputs = [{train.labels}, inputs];
    elseif takes_labels && isempty(inputs{1})
        inputs{1} = train.labels;
    elseif takes_labels && any(X.is_test) && size(inputs{1}, 1) == numel(X.is_test)
        inputs{1} = inputs{1}(~X.is_test, :);
    end

    inputs = [{train.X}, inputs];
    if numel(train.is_test) == 1
        inputs = [inputs, {'SampleDim', numel(X.sample_size) + 1}];
    end
end
