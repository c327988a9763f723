% MPS_UPDATE  Give a trained MPS (tensor train) model more samples, without the old ones.
%
%   [model, G] = mps_update(model, G, X)
%   [model, G] = mps_update(model, G, X, epsilon, name, value, ...)
%
% G holds the cores of all the samples so far, and X the new samples, in any form that mps_train
% takes. The factors turn to fit both, and a centred model's mean moves. G comes back with the old
% samples' cores in the new factors, and then those of X. Any other cores must be projected again.
%
% The ranks stay as they are, unless `epsilon` or an option chooses them as in mps_train.
%
% Options:
%   'Ranks'      Exact ranks: one number, or one for each bond.
%   'MaxRank'    A cap on the ranks that epsilon or 'Tolerance' picks; alone, the ranks grow to it.
%   'Tolerance'  The most that model.relative_error may be, over the old samples and the new.
%   'SampleDim'  Where the samples of X lie (last).
%
% The model has the two further fields of mps_round's. Its relative_error is an upper bound, which
% grows faster than the true error does; mps_reconstruct shows the true one.
%
% Example:
%   [model, G] = mps_train(rand(16, 16, 3, 50), 'Ranks', 3);
%   [model, G] = mps_update(model, G, rand(16, 16, 3, 20));
%   size(G)
%
% See also mps_train, mps_round.
