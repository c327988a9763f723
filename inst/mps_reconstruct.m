% MPS_RECONSTRUCT  The samples that MPS (tensor train) cores stand for.
%
%   Y = mps_reconstruct(model, Q)
%
% Q is one core or an array of cores, Dl x Dr x L. Y has the samples last, with the mean added.
%
% Example:
%   X = rand(8, 8, 20);
%   [model, G] = mps_train(X, 1);
%   Y = mps_reconstruct(model, G);
%   max(abs(Y(:) - X(:)))
%
% See also mps_train, mps_project, plot_reconstruction.
