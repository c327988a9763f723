function [labels, scores, files] = tensor_predict(fit, Y, varargin)
    % TENSOR_PREDICT  Classify tensors, or predict their numbers, with the result of tensor_fit.
    %
    %   [labels, scores] = tensor_predict(fit, Y)
    %   [labels, scores, files] = tensor_predict(fit, path)
    %   [values, bounds] = tensor_predict(fit, Y, 'Coverage', 0.9)
    %   ... = tensor_predict(..., name, value, ...)
    %
    % Y is one sample, an array of samples, a cell of sequences or a tensor_source. `path` is a
    % file, a folder or a cellstr of files, which are read as the training files were; `files` then
    % says which row is which.
    %
    % `labels` has one row a sample, in the type of the training labels; for regression it has the
    % predicted numbers. scores(i, j) is the probability of class fit.classes(j), calibrated on the
    % folds of the search. A fit that was asked for plain k-NN gives its share of the votes.
    % Samples that are far from all that the fit has seen get a warning; see tensor_novelty.
    %
    % Options:
    %   'SampleDim'  Where the samples lie in Y: by default where they lay in training, or last.
    %   'BadFiles'   'error' (default), or 'skip': damaged files get a warning, and no row.
    %   'Output'     A CSV file to write, with each sample's name, label and scores, or its values.
    %   'Coverage'   For regression: the share of true values that `bounds` should hold. It is
    %                samples x targets x 2, low then high, from the errors on held-out samples. Its
    %                width is the same for all samples, and holds for those like the training ones.
    %   'Verbose'    Show progress on long work (true).
    %
    % Example:
    %   fit = tensor_fit(cat(3, rand(8, 8, 20), rand(8, 8, 20) + 1), repelem([0 1], 20));
    %   [label, scores] = tensor_predict(fit, rand(8, 8))
    %
    % See also tensor_fit, tensor_evaluate, tensor_novelty.
    if nargin < 2
        mpstensor.internal.check_inputs(nargin, 2, Inf, ...
                                        '[labels, scores] = tensor_predict(fit, Y, ...)');
    end
    fit = mpstensor.pipeline.prepare_fit(fit);
    options = struct('SampleDim', [], 'Coverage', [], 'BadFiles', 'error', 'Output', '', ...
                     'Verbose', true);
    if nargin > 2
        options = mpstensor.parse_options(varargin, {'SampleDim', [], 'size'
                                                     'Coverage', [], 'threshold'
                                                     'BadFiles', 'error', {'error', 'skip'}
                                                     'Output', '', 'text'
                                                     'Verbose', true, 'flag'});
    end
    if ~isempty(options.Coverage)
        reach = reach_of_errors(fit, options.Coverage);
    end

    if is_one_usual_sample(fit.input, Y)
        [labels, scores, strangeness] = mpstensor.pipeline.answer(fit, Y);
        given = struct('files', {cell(0, 1)}, 'names', []);
    else
        answer = @(samples) mpstensor.pipeline.in_parts(@mpstensor.pipeline.answer, fit, ...
                                                        samples, options.Verbose);
        [given, labels, scores, strangeness] = ...
            mpstensor.pipeline.for_new_samples(fit, Y, options, answer);
    end
    files = given.files;
    mpstensor.pipeline.doubt_strangers(fit, strangeness, files);

    if ~isempty(options.Coverage)
        scores = cat(3, labels - reach, labels + reach);
    end
    if ~isempty(options.Output)
        output = mpstensor.full_path(options.Output);
        if mpstensor.files.is_among(output, files)
            error('mpstensor:option', '''Output'' is %s, which holds the samples', output);
        end
        is_shown = fit.task.has_classes || ~isempty(options.Coverage);
        mpstensor.report.write_predictions(output, names_of(given, Y), labels, ...
                                           scores(:, 1:end * is_shown, :), fit);
    end
end

% A table's own names for its rows, or the files below the folder given. Else there are none.
function names = names_of(given, Y)
    names = given.names;
    if isempty(names) && numel(unique(given.files)) == numel(given.files)
        names = given.files;
        if ischar(Y) && isscalar(names) && strcmp(names{1}, mpstensor.full_path(Y))
            names = {mpstensor.files.last_name(names{1})};
        elseif ischar(Y)
            root_length = numel(mpstensor.full_path(Y)) + 1;
            names = cellfun(@(file) file(root_length + 1:end), names, 'UniformOutput', false);
        end
    end
end

% Beside n held-out errors, a new one is among the k smallest with a chance of k / (n + 1).
function reach = reach_of_errors(fit, coverage)
    if ~fit.task.gives_bounds
        error('mpstensor:optionConflict', ...
              '''Coverage'' is for regression, and this fit has classes');
    elseif isempty(fit.held_out)
        error('mpstensor:oldFit', ...
              ['''Coverage'' needs a record of held-out samples, which fits of earlier ' ...
               'releases lack; make the fit again']);
    end
    count = size(fit.held_out.errors, 1);
    k = ceil(coverage * (count + 1) - 1e-9);
    if k > count || size(fit.held_out.errors, 2) ~= fit.output_count
        error('mpstensor:option', ['''Coverage'' is %g, but the fit''s %d held-out samples can ' ...
                                   'vouch for %.3g at most'], coverage, count, count / (count + 1));
    end
    reach = fit.held_out.errors(max(k, 1), :);
end

% Such a sample would pass every check, and they take longer than its prediction.
function is_usual = is_one_usual_sample(input, Y)
    sizes = [input.sample_size, 1];
    is_usual = isnumeric(Y) && isreal(Y) && ~issparse(Y) && numel(Y) == prod(sizes) && ...
               all(size(Y, 1:numel(sizes)) == sizes) && isempty(input.time_mode) && ...
               ~input.is_complex;
    if is_usual
        peak = norm(double(Y(:)), Inf);
        is_usual = peak < Inf && (isempty(input.peaks) || ...
                                  (peak >= input.peaks(1) / 20 && peak <= 20 * input.peaks(2)));
    end
end

%!error <'method' is 'mps'> tensor_predict(mps_train(rand(2, 3)), [1; 2])
%!demo
%! % Each row has new pictures that were given one label.
%! shop = load(fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat'));
%! labels = tensor_predict(tensor_fit(shop.X, shop.labels, 'Effort', 'quick'), shop.test_X);
%! row = @(name) {permute(shop.test_X(:, :, find(strcmp(labels, name), 12)), [1, 2, 4, 3])};
%! names = {'bag', 'coat', 'dress', 'sandal'};
%! mpstensor.show_images(cellfun(row, names), names);
