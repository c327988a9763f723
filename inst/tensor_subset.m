function part = tensor_subset(X, index, varargin)
    % TENSOR_SUBSET  Some samples of an array of any order.
    %
    %   part = tensor_subset(X, index)
    %   part = tensor_subset(X, index, 'SampleDim', d)
    %
    % For grey images this is X(:, :, index), and for colour ones X(:, :, :, index). `index` has
    % numbers, or a logical for each sample. X may also be a cell of samples, or the struct that
    % load_tensors gives, whose labels, files and groups are then cut too. For tensor_windows,
    % tensor_subset(data, index) stays uncut, and tensor_subset(data.X, index) is an array.
    %
    % Options:
    %   'SampleDim'  Where the samples lie, in X and in the part (last).
    %
    % Example:
    %   X = rand(8, 8, 3, 20);
    %   [train, test] = holdout_split(repelem(1:2, 10), 0.25);
    %   size(tensor_subset(X, test))
    %
    % See also holdout_split, load_tensors.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'part = tensor_subset(X, index, ...)');
    options = mpstensor.parse_options(varargin, {'SampleDim', [], 'size'});

    if isstruct(X) && isscalar(X) && all(isfield(X, {'X', 'labels', 'is_test', 'sample_size'}))
        part = mpstensor.files.part_of_loaded(X, read_index(index, numel(X.is_test)));
    elseif mpstensor.data.is_windows(X)
        part = mpstensor.data.take(X, X.sample_size, read_index(index, size(X.windows.centres, 1)));
    elseif iscell(X)
        part = X(read_index(index, numel(X)));
    else
        X = mpstensor.data.check_array(X, 'X');
        sample_dim = mpstensor.data.sample_dim_of(X, options.SampleDim);
        subscripts = repmat({':'}, 1, ndims(X));
        subscripts{sample_dim} = read_index(index, size(X, sample_dim));
        part = X(subscripts{:});
    end
end

function numbers = read_index(index, count)
    is_list = isvector(index) || isempty(index);
    if islogical(index) && is_list && numel(index) == count
        numbers = find(index(:));
    elseif isnumeric(index) && isreal(index) && is_list && ...
           all(index(:) >= 1 & index(:) <= count & index(:) == round(index(:)))
        numbers = full(double(index(:)));
    else
        error('mpstensor:index', ...
              'the index is %s; for %d samples it must be numbers from 1 to %d, or %d logicals', ...
              mpstensor.describe(index), count, count, count);
    end
end

%!assert(tensor_subset(reshape(1:8, 2, 2, 2), 2), [5, 7; 6, 8])
%!assert(tensor_subset([1, 2; 3, 4], [false, true], 'SampleDim', 1), [3, 4])
%!error <from 1 to 3> tensor_subset(rand(2, 3), 4)
