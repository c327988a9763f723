% MPSTENSOR_NEAREST  Internal: the search behind knn_predict and tensor_fit.
%
% See also knn_predict.
