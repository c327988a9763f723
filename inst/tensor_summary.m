function text = tensor_summary(value, varargin)
    % TENSOR_SUMMARY  Describe a fit, an evaluation, a model, a classifier or an experiment.
    %
    %   tensor_summary(value)
    %   text = tensor_summary(value)
    %   text = tensor_summary(results, 'Format', 'latex')
    %
    % For a fit, this says what it was trained on, what it chose and why, and how each class did in
    % validation. The balanced rate is the mean of the classes' rates, which a rare class cannot
    % hide in. A loss is the mean of -log(the probability of the true class), and less is better.
    %
    % For a result of tensor_crossval or tensor_evaluate, it gives the figures for a paper, and the
    % most confident mistakes, which are often wrong labels. Any findings come first.
    %
    % In an MPS chain, [K] stands for the samples, (m: n) for mode m of size n, and the numbers
    % between them are the ranks. Compression is the bytes of the training samples over those of the
    % model and their features. The relative error is after centring; the error against the data is
    % not.
    %
    % For the results of an experiment, it gives the paper's table with the best rates in bold, or
    % starred in plain text. The LaTeX is a tabular and its notes, and needs no package unless
    % a name has letters that are not Latin. Results of several runs may be joined as [a; b], if
    % their `method` names differ.
    %
    % Options:
    %   'Format'  For an experiment: 'text' (default), 'markdown' or 'latex'.
    %
    % Example:
    %   tensor_summary(mps_train(rand(16, 16, 3, 50), 0.6))
    %
    % See also plot_spectrum, plot_reconstruction, plot_confusion, plot_features, experiment_coil.
    mpstensor.internal.check_inputs(nargin, 1, Inf, 'tensor_summary(value, ...)');
    options = mpstensor.parse_options(varargin, {'Format', 'text', {'text', 'markdown', 'latex'}});
    if isfield(value, 'csr')
        summary = mpstensor.report.experiment_table(value, options.Format);
    elseif strcmp(options.Format, 'text')
        summary = titled_lines(value);
    else
        error('mpstensor:optionConflict', '''Format'', ''%s'' is for an experiment''s results', ...
              options.Format);
    end

    if nargout > 0
        text = summary;
    else
        fprintf('%s', summary);
    end
end

function text = titled_lines(value)
    method_list = mpstensor.internal.plugins('methods');
    predictors = mpstensor.internal.plugins('predictors');
    mpstensor.internal.check_model(value, {method_list.name, predictors.name, 'lift', 'fit', ...
                                           'crossval'}, 4);

    % Each gives rows of {title, text}.
    switch value.method
        case {predictors.name}
            rows = mpstensor.report.classifier_rows(value);
        case 'lift'
            mpstensor.pipeline.check_lift(value);
            lifted_size = mpstensor.pipeline.lifted_size(value);
            rows = {'lift', sprintf('%s: %s', value.name, mpstensor.pipeline.describe_lift(value))
                    'sample size', mpstensor.size_text(value.sample_size)
                    'lifted size', mpstensor.size_text(lifted_size)};
        case 'fit'
            rows = mpstensor.report.fit_rows(mpstensor.pipeline.check_fit(value));
            bytes = mpstensor.report.bytes_text(mpstensor.report.bytes_of(value));
            if ~isfield(value, 'is_compact')
                bytes = [bytes '; tensor_compact makes it smaller'];
            end
            rows = [rows; {'', ''; 'size of the fit', bytes}];
        case 'crossval'
            rows = mpstensor.report.result_rows(value);
        otherwise
            rows = mpstensor.report.model_rows(value, []);
    end

    lines = cellfun(@(title, words) [deblank(sprintf('%-16s%s', title, words)), newline()], ...
                    rows(:, 1), rows(:, 2), 'UniformOutput', false);
    text = [lines{:}];
end

%!test
%! text = tensor_summary(mps_train(rand(4, 5, 6, 9), 'Ranks', [2, 3, 4], 'Left', 1));
%! assert(~isempty(strfind(text, '(1: 4) -2- [K] -3- (2: 5) -4- (3: 6)')));
%!error <must be the struct> tensor_summary(1)
%!demo
%! tensor_summary(mps_train(rand(16, 16, 3, 50), 0.6))
