function time_fit(name, varargin)
    % Prints figures for a contender: the seconds of one fit with these options, those of predicting
    % the test part, its rate or error there, and a number that stands for the plain pipeline's
    % settings. The name is that of a set of the suite, or 'faces' for the first 200 of yaleb.
    data = suite_set(strrep(name, 'faces', 'yaleb'));
    if strcmp(name, 'faces')
        [data.X, data.labels] = deal(data.X(:, :, 1:200), data.labels(1:200));
    end
    start = tic();
    fit = tensor_fit(data.X, data.labels, data.options{:}, varargin{:});
    fitting = toc(start);
    predicted = tensor_predict(fit, data.Y);
    predicting = toc(start) - fitting;

    score = 100 * mean(predicted == data.truth);
    if isempty(fit.classes)
        score = sqrt(mean((predicted - data.truth).^2));
    end
    choices = hex2dec(regexprep(hash('md5', disp(fit.settings)), '(.{8}).*', '$1'));
    fprintf('figures: %g %g %g %d\n', fitting, predicting, score, choices);
end
