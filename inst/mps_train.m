% MPS_TRAIN  Compress tensor samples into small matrices with a matrix product state (tensor train).
%
%   [model, G] = mps_train(X)
%   [model, G] = mps_train(X, epsilon, name, value, ...)
%
% X holds samples of any order along its last dimension, as double, single, logical or integers,
% real or complex. It may also be a tensor_source, or the result of load_tensors, whose training
% part is used. Each bond keeps the fewest singular values whose sum reaches `epsilon` (0.9) of the
% total; 1 keeps the numerical rank. G is Dl x Dr x K: one core for each sample.
%
% Options:
%   'Center'       Subtract the training mean (true).
%   'Ranks'        Exact ranks in place of epsilon: one number, or one for each bond in chain
%                  order. More than the shape allows is clamped, with a warning.
%   'MaxRank'      A cap on the ranks that epsilon or 'Tolerance' picks; one number or one a bond.
%   'Tolerance'    In place of epsilon: the most that model.relative_error may be.
%   'CoreSize'     Keep only the leading [rows, columns] of each core, after training.
%   'Left', 'Right'  The modes on each side of the sample mode, in chain order. By default the
%                  two sides' sizes are as near as possible.
%   'SampleDim'    Where the samples lie (last).
%   'Missing'      'fill' takes NaN for gaps, and trains on the samples as tensor_complete fills
%                  them; the model then fills gaps by default. 'error' (default) refuses NaN.
%   'Solver'       'gram' is fast, and loses singular values below about 1e-7 of the largest.
%                  'svd' keeps them. 'auto' (default) takes 'svd' only where they matter.
%                  'krylov' is faster where 'Ranks' or 'MaxRank' is far below a long mode, but gives
%                  only the singular values that are kept; 'auto' takes it where no other fits.
%   'Verbose'      Report each bond (false).
%   'Distributed'  X is this MPI process's share of the samples (false); see tensor_mpi.
%
% The model is a plain struct:
%   sample_size, sample_count   What it was trained on.
%   left, right                 The modes on each side.
%   ranks, factors, singular_values   One for each bond, in chain order; a factor is Da x I x Db.
%   mean                        The training mean, or [].
%   relative_error              Of the reconstructed training set, in the Frobenius norm, after
%                               centring.
%   data_error                  The same against the samples as they were given.
%   factor_sums                 Checksums, by which tensor_summary sees a change to the factors.
%
% Example:
%   X = rand(16, 16, 3, 50);
%   [model, G] = mps_train(X, 0.6);
%   model.ranks
%   size(G)
%
% See also mps_project, mps_reconstruct, mps_round, mps_update, tensor_train, tensor_fit.

%!demo
%! % Each 28x28 picture becomes an 11x11 core. The figure shows what that keeps.
%! shop = load(fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat'));
%! model = mps_train(shop.X, 0.7);
%! tensor_summary(model)
%! plot_reconstruction(model, shop.test_X, shop.test_labels);
