function rate = success_rate(predicted, truth, varargin)
    % SUCCESS_RATE  The percentage of predictions that are right: the paper's CSR.
    %
    %   rate = success_rate(predicted, truth)
    %
    % Both are numbers, or both are text (a char matrix or a cellstr), as rows or columns. A true
    % label that training never saw counts as wrong. With no samples the rate is NaN.
    %
    % Example:
    %   success_rate({'cat'; 'dog'}, {'cat', 'cat'})
    %
    % See also knn_predict, lda_predict, tensor_crossval.
    mpstensor.internal.check_inputs(nargin, 2, 2, 'rate = success_rate(predicted, truth)');
    [predicted, truth] = mpstensor.data.comparable_labels(predicted, truth);
    if iscell(truth)
        rate = 100 * nnz(strcmp(predicted, truth)) / numel(truth);
    else
        rate = 100 * nnz(predicted == truth) / numel(truth);
    end
end

%!assert(success_rate([1; 2; 3; 4], uint8([1, 2, 0, 4])), 75)
%!assert(success_rate(['cat'; 'ox '], {'cat', 'ox'}), 100)
%!error <3 labels for 2 samples> success_rate(1:2, 1:3)
