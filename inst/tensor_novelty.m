function [novelty, files] = tensor_novelty(fit, Y, varargin)
    % TENSOR_NOVELTY  How unlike a fit's training samples some others are.
    %
    %   novelty = tensor_novelty(fit, Y)
    %   [novelty, files] = tensor_novelty(fit, path, 'SampleDim', d)
    %
    % A fit names one of its classes for any sample, even of a class that it never saw. `novelty` is
    % a column that tells these apart: the share of the samples held out in training that were less
    % strange than this one. About 5 % of ordinary samples pass 0.95. Y is as in tensor_predict.
    %
    % Strangeness joins a sample's angle and distance to the nearest training sample, in each
    % pipeline's features, with how unsure the fit is of its class.
    %
    % Options:
    %   'SampleDim'  Where the samples lie in Y, as in tensor_predict.
    %   'BadFiles'   'error' (default), or 'skip' to leave out damaged files, with a warning.
    %   'Verbose'    Show progress on long work (true).
    %
    % Example:
    %   X = cat(3, rand(8, 8, 20), rand(8, 8, 20) + 1);
    %   fit = tensor_fit(X, repelem(1:2, 20));
    %   tensor_novelty(fit, cat(3, rand(8, 8), 3 * eye(8)))
    %
    % See also tensor_predict, tensor_evaluate.
    mpstensor.internal.check_inputs(nargin, 2, Inf, 'novelty = tensor_novelty(fit, Y, ...)');
    fit = mpstensor.pipeline.prepare_fit(fit);
    table = mpstensor.files.option_rows('SampleDim', 'BadFiles', 'Verbose');
    options = mpstensor.parse_options(varargin, table);
    if isempty(fit.held_out)
        error('mpstensor:oldFit', ['novelty needs a record of held-out samples, which fits of ' ...
                                   'earlier releases lack; make the fit again']);
    elseif isempty(fit.gauge)
        error('mpstensor:emptyData', ...
              ['this fit knows of no ordinary samples: it had too few to hold any out, or ' ...
               'its pipelines have been changed']);
    end

    measure = @(samples) mpstensor.pipeline.in_parts(@strangeness_of, fit, samples, ...
                                                     options.Verbose);
    [given, strangeness] = mpstensor.pipeline.for_new_samples(fit, Y, options, measure);
    files = given.files;

    % Sorted together, each sample has before it the held-out ones that are less strange.
    [~, order] = sort([strangeness; fit.gauge.held]);
    below = zeros(size(order));
    below(order) = cumsum(order > numel(strangeness));
    novelty = below(1:numel(strangeness)) / numel(fit.gauge.held);
end

function strangeness = strangeness_of(fit, Y)
    Y = mpstensor.pipeline.fill_gaps(fit.input, Y);
    [evidence, features] = mpstensor.pipeline.evidence(fit, Y);
    strangeness = fit.gauge.strangeness(features, evidence);
end

%!error <'method' is 'mps'> tensor_novelty(mps_train(rand(2, 3)), [1; 2])
