function t = tensor_train(varargin)
    % TENSOR_TRAIN  A tensor train: an array of any order, held as a chain of small cores.
    %
    %   t = tensor_train(A, tolerance, ...)                           from an array, full or sparse
    %   t = tensor_train(C)                                           from a cell of cores
    %   t = tensor_train(f, sizes, tolerance, ...)                    from a function
    %   t = tensor_train(subscripts, values, sizes, tolerance, ...)   from a sparse tensor
    %   t = tensor_train(model, G)                                    from an MPS model
    %
    % Core k is r(k) x n(k) x r(k+1), with a rank of 1 at each end, and entry (i, j, ...) is the
    % product of slice i of the first core, slice j of the second, and so on. Trains are doubles,
    % real or complex. The tolerance (1e-12) bounds the relative error in the Frobenius norm.
    %
    % `f` takes a matrix of subscripts with a row for each entry, and returns a value for each row.
    % Cross approximation asks it for few entries. The result is checked on others, with a warning
    % if it misses the tolerance; a jump or a peak that few entries show can still go unseen.
    %
    % A sparse tensor has a row of `subscripts` for each of its `values`, and repeated ones add up.
    %
    % A model and its cores G give the samples without their mean. The modes stand in the chain's
    % order: model.left, then the samples, then model.right.
    %
    % Options:
    %   'MaxRank'  A cap on the ranks: one number, or one for each inner bond (none, or 100 for a
    %              function). If it breaks a tolerance that was given, there is a warning.
    %
    % What a train can do:
    %   cores(t), ranks(t), size(t), ndims(t), numel(t), full(t)
    %   t(2, 3, 1), t(2, :, 1:4), entries(t, subscripts)
    %   round(t, tolerance)
    %   a + b, a - b, a + 1, 2 * a, a / 2, a .* b, conj(a), dot(a, b), norm(a), sum(a, modes)
    % Each has help of its own, such as `help @tensor_train/round`.
    %
    % Example:
    %   [x, y, z] = ndgrid(1:20);
    %   t = tensor_train(1 ./ (x + y + z), 1e-6)
    %   s = round(t .* t + t, 1e-6);
    %   s(2, 3, 4)
    %
    % See also mps_train, tensor_entropy.
    if nargin == 0
        C = {0}; % what `load` asks for
    elseif iscell(varargin{1})
        mpstensor.internal.check_inputs(nargin, 1, 1, 't = tensor_train(C)');
        C = checked_cores(varargin{1});
    elseif isstruct(varargin{1})
        mpstensor.internal.check_inputs(nargin, 2, 2, 't = tensor_train(model, G)');
        C = checked_cores(cores_of_model(varargin{:}));
    elseif isa(varargin{1}, 'function_handle')
        mpstensor.internal.check_inputs(nargin, 2, Inf, 't = tensor_train(f, sizes, ...)');
        C = cores_by_cross(varargin{1}, checked_sizes(varargin{2}), varargin(3:end));
    elseif nargin >= 3 && ~ischar(varargin{2}) && ~ischar(varargin{3}) && ...
           (~isscalar(varargin{2}) || size(varargin{1}, 1) == 1)
        C = cores_of_sparse(varargin{1:2}, checked_sizes(varargin{3}), varargin(4:end));
    else
        C = cores_of_array(varargin{1}, varargin(2:end));
    end
    t = class(struct('cores', {C}), 'tensor_train');
end

function C = checked_cores(C)
    if ~isvector(C)
        error('mpstensor:cores', 'the cores are %s; they must stand in one row', ...
              mpstensor.describe(C));
    end
    C = C(:)';
    is_ready = cellfun('isclass', C, 'double') & ~cellfun(@issparse, C);
    for k = find((cellfun(@isnumeric, C) | cellfun(@islogical, C)) & ~is_ready)
        C{k} = double(mpstensor.data.check_array(C{k}, 'a core', true));
    end
    C = balanced(C, 0);
end

function sizes = checked_sizes(sizes)
    sizes = mpstensor.check_value('sizes', sizes, 'sizes');
    mpstensor.internal.check_room(8 * sum(sizes), 'a train of these sizes');
end

function C = cores_of_model(model, G)
    core_size = size(mps_project(model, [], 'Missing', 'error'), 1:2);
    G = mpstensor.data.check_array(G, 'G', true);
    if isempty(G) || ndims(G) > 3 || ~isequal(size(G, 1:2), core_size)
        error('mpstensor:sampleSize', 'G is %s, where cores of %s are wanted', ...
              mpstensor.size_text(size(G)), mpstensor.size_text(core_size));
    end
    factors = model.factors(:)';
    split = numel(model.left);
    C = [factors(1:split), {permute(G, [1, 3, 2])}, factors(split + 1:end)];
end

function C = cores_of_array(A, inputs)
    if ~(isnumeric(A) || islogical(A)) || isempty(A)
        error('mpstensor:dataClass', ...
              ['the first input is %s; it must be an array with entries, a cell of cores, a ' ...
               'function or an MPS model'], mpstensor.describe(A));
    elseif issparse(A)
        [i, j, values] = find(A);
        C = cores_of_sparse([i(:), j(:)], values(:), size(A), inputs);
        return
    end

    demand = read_demand(inputs, ndims(A));
    try
        [C, relative_error] = mpstensor_core('train', 'array', A, demand.tolerance, demand.most);
    catch failure
        if strcmp(failure.identifier, 'mpstensor:nonFinite')
            error(failure.identifier, 'the array holds NaN or Inf; tensor_complete fills gaps');
        end
        rethrow(failure);
    end
    warn_if_missed(demand, relative_error);
    C = balanced(C, 0);
end
