function [X, model] = tensor_complete(X, varargin)
    % TENSOR_COMPLETE  Fill in the missing entries of some samples.
    %
    %   [X, model] = tensor_complete(X)
    %   [X, model] = tensor_complete(X, name, value, ...)
    %
    % NaN marks a missing entry: scattered ones, dead channels or covered patches. They are filled
    % from an MPS of the samples, whose ranks grow for as long as that helps on some known entries
    % that are set aside. Known entries stay as they are, and X comes back as doubles.
    %
    % `model` is that MPS. mps_project takes other samples with gaps to their cores, and
    % mps_reconstruct then gives them whole.
    %
    % Options:
    %   'MaxRank'    A cap on the ranks (none).
    %   'SampleDim'  Where the samples lie (last).
    %   'Seed'       For the entries that are set aside (0).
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
    options = mpstensor.parse_options(varargin, {'MaxRank', Inf, 'size'
                                                 'SampleDim', [], 'size'
                                                 'Seed', 0, 'count'});
    X = mpstensor.data.check_array(X, 'X');
    [samples, sample_size] = mpstensor.data.training_samples(X, options.SampleDim, true);
    [filled, model] = mpstensor.pipeline.complete(samples, sample_size, options);

    if ~isempty(options.SampleDim) && options.SampleDim < ndims(X)
        filled = ipermute(filled, [find((1:ndims(X)) ~= options.SampleDim), options.SampleDim]);
    end
    X = full(double(X));
    X(isnan(X)) = filled(isnan(X));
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
