% HOOI_TRAIN  Compress tensor samples into Tucker cores by higher-order orthogonal iteration.
%
%   [model, R] = hooi_train(X)
%   [model, R] = hooi_train(X, epsilon, name, value, ...)
%
% X is an array with the samples last, or a tensor_source. The start is the HOSVD; each sweep then
% refits every mode with the others projected. Each time, a mode keeps the fewest singular values
% whose sum reaches `epsilon` (0.9) of the total. R is D1 x ... x DN x K.
%
% Options:
%   'Center'       Subtract the training mean (false).
%   'MaxIter'      Sweeps at most (10); 0 gives the HOSVD.
%   'Convergence'  Stop once a sweep changes no rank, and the squared relative error by less than
%                  this (1e-10); 0 makes every sweep.
%   'Ranks', 'MaxRank', 'CoreSize'   As in mps_train, with one number or one for each mode.
%   'Tolerance', 'SampleDim', 'Missing', 'Solver', 'Verbose', 'Distributed'   As in mps_train.
%
% The model has the fields that mps_train describes, but for `left` and `right`. Its `factors`
% are I x D, one a mode, and `sweeps` counts the sweeps that were made.
%
% Example:
%   [model, R] = hooi_train(rand(16, 16, 3, 50), 'Ranks', [4 4 2]);
%   size(R)
%
% See also tucker_project, tucker_reconstruct, mpca_train, mps_train.

%!demo
%! % A Tucker model with cores of 8x6, and the singular values that it leaves out.
%! shop = load(fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat'));
%! model = hooi_train(shop.X, 'Ranks', [8, 6]);
%! tensor_summary(model)
%! plot_spectrum(model);
