function trainers = all_classifiers()
    % The `train` of each classifier in +predictors; classify_any applies what they give.
    predictors = mpstensor.internal.plugins('predictors');
    trainers = {predictors(~[predictors.wants_whitening]).train};
end
