% MPS_ROUND  Cut a trained MPS (tensor train) model to smaller ranks, without its samples.
%
%   [model, G] = mps_round(model, G)
%   [model, G] = mps_round(model, G, epsilon, name, value, ...)
%
% G holds the cores of the model's training samples, as mps_train gave them. The result is what
% mps_train would make of their reconstructions, at a cost that does not depend on the size of a
% sample. `epsilon` (0.9) is as in mps_train, and counts the singular values that were discarded
% before, so it picks about the ranks that training anew would. No rank can grow.
%
% Options, as in mps_train:
%   'Ranks'      Exact ranks in place of epsilon: one number, or one for each bond.
%   'MaxRank'    A cap on the ranks that epsilon or 'Tolerance' picks.
%   'Tolerance'  In place of epsilon: the most that model.relative_error may be, with what the model
%                had lost before. If that cannot be met, it is an error.
%
% The model has the fields of mps_train's, and two more:
%   error_is_bound  Whether relative_error and data_error are upper bounds. They are exact as long
%                   as only the two bonds at the core have been cut.
%   centred_norm    The norm of the centred samples, of which relative_error is a share.
%
% Example:
%   [model, G] = mps_train(rand(16, 16, 3, 50), 1);
%   [small, H] = mps_round(model, G, 'Ranks', 3);
%   size(H)
%
% See also mps_train, mps_update.
