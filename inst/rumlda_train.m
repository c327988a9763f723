function [model, F] = rumlda_train(X, varargin)
    % RUMLDA_TRAIN  Regularised uncorrelated multilinear discriminant analysis.
    %
    %   [model, F] = rumlda_train(X, labels, p)
    %   [model, F] = rumlda_train(X, labels, p, name, value, ...)
    %
    % Finds `p` features, each a product with one unit vector a mode, that separate the classes
    % (Lu, Plataniotis and Venetsanopoulos, 2009). X is an array with the samples last; F has one
    % row a sample. The features do not depend on the data's unit. While p is at most the smallest
    % mode size, which is its default, the training features are uncorrelated: as a rule to 1e-4,
    % and less nearly where one has little variance.
    %
    % Options:
    %   'Gamma'      The regularisation, relative to the within-class scatter (1e-6).
    %   'MaxIter'    Sweeps for each feature (10).
    %   'SampleDim'  Where the samples lie (last).
    %
    % The model has `factors` (for each mode, one column a feature), `mean`, and `scale`, the root
    % mean square that the centred data are divided by.
    %
    % Example:
    %   X = cat(3, rand(6, 5, 20), rand(6, 5, 20) + 0.3);
    %   [model, F] = rumlda_train(X, repelem(1:2, 20), 3);
    %   corrcoef(F)
    %
    % See also tensor_features, lda_train.
    usage = '[model, F] = rumlda_train(X, labels, p, ...)';
    mpstensor.internal.check_inputs(nargin, 1, Inf, usage);
    inputs = mpstensor.files.training_call(X, varargin, true);
    mpstensor.internal.check_inputs(numel(inputs), 2, Inf, usage);
    method = mpstensor.methods.rumlda();
    if nargout > 1
        [model, F] = method.public_train(inputs{:});
    else
        model = method.public_train(inputs{:});
    end
end

%!assert(size(rumlda_train(rand(4, 5, 6), [1, 1, 1, 2, 2, 2], 2).factors{2}), [5, 2])
%!error <two classes> rumlda_train(rand(4, 5, 2), [1, 1], 2)
