% MPS_PROJECT  The MPS (tensor train) cores of new samples.
%
%   Q = mps_project(model, Y)
%   Q = mps_project(model, Y, 'SampleDim', d)
%
% Y is one sample, an array of samples or a tensor_source. Q is Dl x Dr x L, with the samples
% last. Projecting the training set gives the training cores.
%
% Options:
%   'SampleDim'  Where the samples lie in Y (last).
%   'Missing'    'fill' fits each core to the known entries, where NaN marks gaps; 'error' refuses
%                NaN. By default, as in training.
%
% Example:
%   model = mps_train(rand(16, 16, 3, 50), 0.6);
%   Q = mps_project(model, rand(16, 16, 3));
%   size(Q)
%
% See also mps_train, mps_reconstruct, tensor_features.
