% TUCKER_RECONSTRUCT  The samples that Tucker cores stand for, for a HOOI or MPCA model.
%
%   Y = tucker_reconstruct(model, R)
%
% R is one core or an array of cores, D1 x ... x DN x L. Y has the samples last, with the mean
% added.
%
% Example:
%   X = rand(8, 8, 20);
%   [model, R] = hooi_train(X, 1);
%   Y = tucker_reconstruct(model, R);
%   max(abs(Y(:) - X(:)))
%
% See also hooi_train, mpca_train, tucker_project, plot_reconstruction.
