function [X, model] = tensor_complete(X, varargin)
    % TENSOR_COMPLETE  Fill in the missing entries of one array, or of some samples.
    %
    %   [X, model] = tensor_complete(X)
    %   [X, model] = tensor_complete(X, name, value, ...)
    %
    % NaN marks a missing entry: scattered ones, or whole rows, patches, channels or frames. Known
    % entries stay as they are, and X comes back as doubles. There are three ways to fill it:
    %   'mps'     From an MPS of its samples. It suits many samples that are alike.
    %   'blocks'  From what its own small blocks are like. It suits a picture, a video or a field.
    %   'train'   From a tensor train of low rank, which needs the fewest known entries.
    % By default each is tried, and some known entries that are set aside choose. But blocks are not
    % tried on what looks like a set of samples. A long video may, so give that 'blocks'.
    %
    % `model` is an MPS of the filled samples. mps_project takes other samples with gaps to their
    % cores, and mps_reconstruct then gives them whole.
    %
    % Options:
    %   'Method'     'auto' (default), 'mps', 'blocks' or 'train'.
    %   'MaxRank'    A cap on the ranks (none). With it, 'auto' tries no blocks.
    %   'SampleDim'  Where the samples lie (last).
    %   'Seed'       For the entries that are set aside (0).
    %   'Verbose'    Show progress on long work (true).
    %
    % Example:
    %   truth = rand(8, 1) .* rand(1, 9) .* rand(1, 1, 20);
    %   X = truth;
    %   X(1:5:end) = NaN;
    %   X = tensor_complete(X);
    %   max(abs(X(:) - truth(:))) < 1e-6
    %
    % See also mps_train, tensor_fit.
    mpstensor.internal.check_inputs(nargin, 1, Inf, '[X, model] = tensor_complete(X, ...)');
    ways = {'auto', 'mps', 'blocks', 'train'};
    options = mpstensor.parse_options(varargin, {'Method', 'auto', ways
                                                 'MaxRank', Inf, 'size'
                                                 'SampleDim', [], 'size'
                                                 'Seed', 0, 'count'
                                                 'Verbose', true, 'flag'});
    X = full(double(mpstensor.data.check_array(X, 'X')));
    gaps = isnan(X);
    if ~any(gaps(:)) || nnz(~gaps) < 2 || any(isinf(X(:)))
        options.Method = 'mps'; % there is nothing to choose by, or a faulty sample to name
    end

    % The samples are brought to the last mode, and back.
    sample_dim = mpstensor.data.sample_dim_of(X, options.SampleDim);
    order = [find((1:ndims(X)) ~= sample_dim), min(sample_dim, ndims(X) + 1)];
    sample_size = size(X, order(1:end - 1));
    samples = permute(X, order);
    if strcmp(options.Method, 'mps')
        mpstensor.data.training_samples(X, options.SampleDim, true);
        [filled, model] = mpstensor.pipeline.complete(samples, sample_size, options);
    else
        [filled, model] = mpstensor.gaps.choose(samples, sample_size, options);
    end
    if ~isempty(model)
        mpstensor.pipeline.doubt_guesses(samples, sample_size);
    end
    filled = ipermute(reshape(filled, size(samples)), order);
    X(gaps) = filled(gaps);

    if nargout > 1 && isempty(model)
        [~, model] = mpstensor.pipeline.complete(permute(X, order), sample_size, options);
    end
end

%!assert(tensor_complete([1, 2; 3, 4]), [1, 2; 3, 4])
%!error <sample 2 is all NaN> tensor_complete([1, NaN; 3, NaN])
%!demo
%! % Pictures that have lost half of their pixels, and their filling.
%! shop = load(fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat'));
%! X = double(shop.X(:, :, 1:500));
%! X(rand(size(X)) < 0.5) = NaN;
%! row = @(X) {permute(double(X(:, :, 1:10)), [1, 2, 4, 3])};
%! Y = tensor_complete(X);
%! mpstensor.show_images([row(shop.X), row(X), row(Y)], {'true', 'given', 'filled'});
