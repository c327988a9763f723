function [facts, sample_size, peeked] = open_source(source, sample_dim, find_size)
    % Checks a source for a MEX file. With find_size, reads batches until the sample size is clear.
    if ~mpstensor.internal.is_source(source)
        error('mpstensor:dataClass', ...
              ['the data are %s; they must be a real double, single, logical or integer array, ' ...
               'or a tensor_source'], mpstensor.describe(source));
    end
    mpstensor.check_value('the source''s batch_count', source.batch_count, 'count');
    mpstensor.check_value('the source''s memory', source.memory, 'amount');
    mpstensor.check_value('the source''s verbose', source.verbose, 'flag');
    facts = full([double(source.batch_count), double(source.memory), double(source.verbose)]);
    sample_size = [];
    peeked = {};
    if ~isempty(source.sample_size)
        sample_size = mpstensor.check_value('the source''s sample_size', source.sample_size, ...
                                            'sizes');
    elseif find_size
        [sample_size, peeked] = peek(source, sample_dim);
    end
    if numel(sample_size) > 63 || prod(sample_size) > 1e15
        error('mpstensor:tooLarge', 'a sample of %s is too large', ...
              mpstensor.size_text(sample_size));
    end
end

% A lone 4x5x6 sample looks like six 4x5 samples. Only a batch of another size tells them apart.
function [sample_size, peeked] = peek(source, sample_dim)
    most_elements = 4e6;
    peeked = {};
    sizes = [];
    elements = 0;
    while numel(peeked) < source.batch_count && elements < most_elements
        batch = mpstensor.internal.read_batch(source, numel(peeked) + 1);
        peeked{end + 1} = batch;
        elements = elements + numel(batch) + 1000 * ~isempty(sizes);
        if ~(isnumeric(batch) || islogical(batch))
            error('mpstensor:dataClass', '%s is %s; it must be a real numeric or logical array', ...
                  mpstensor.internal.batch_name(source, numel(peeked)), mpstensor.describe(batch));
        elseif isempty(batch) && ~all(size(batch, 1:ndims(batch) - 1))
            continue
        elseif isempty(sizes)
            sizes = size(batch);
        elseif ~isequal(size(batch), sizes)
            if isequal(size(batch, 1:ndims(batch) - 1), ...
                       [sizes, ones(1, ndims(batch) - numel(sizes) - 1)])
                sizes = size(batch);
            end
            break
        end
    end
    sample_size = sizes;
    if sample_dim == 0
        sample_size = sizes(1:end - 1);
    elseif sample_dim <= numel(sizes)
        sample_size(sample_dim) = [];
    end
end
