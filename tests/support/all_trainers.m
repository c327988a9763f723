function trainers = all_trainers(sample_size)
    % Each method in +methods as a function of samples and two-class labels, with any options after
    % them. With `sample_size`, only those that suit it.
    settings = mpstensor.pipeline.recipe(struct('epsilon', 0.8, 'features', 2), 0);
    trainers = {};
    for method = mpstensor.internal.plugins('methods')
        if nargin == 0 || method.suits(sample_size, 2)
            settings.center = method.centers(1);
            trainers{end + 1} = @(X, labels, varargin) method.train(X, labels, settings, ...
                                                                    varargin{:});
        end
    end
end
