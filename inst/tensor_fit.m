function fit = tensor_fit(X, varargin)
    % TENSOR_FIT  Learn to classify tensors, or to predict numbers from them, in one call.
    %
    %   fit = tensor_fit(folder)
    %   fit = tensor_fit(folder, 'Network', 'dinov2-small')
    %   fit = tensor_fit(X, labels)
    %   fit = tensor_fit(X, y, 'Task', 'regression')
    %   fit = tensor_fit(..., name, value, ...)
    %
    % X is a real or complex array with the samples last, a cell of sequences of unequal length, or
    % a tensor_source. A folder has a subfolder for each class; it may be anything that load_tensors
    % reads or returns, and if it comes split, its training part alone is used. A flat folder may
    % hold a labels.csv. The fit remembers the size, orientation, rate or columns of its files.
    % For one scene or long recording, give the result of tensor_windows.
    %
    % A pipeline lifts a sample to a richer array (see lift_train), shrinks that to a few features
    % by MPS, whitens them and classifies them. The fit tries the pipelines that suit the samples,
    % by cross-validation inside the training data, and averages the best.
    %
    % For photographs, 'Network' adds pipelines that see them through a pretrained network. That is
    % far more accurate where they are cluttered, and takes about 0.1 s a picture. 'dinov2-small'
    % is downloaded once (88 MB); a folder with the model's files serves too. Nothing is downloaded
    % without this option. See mpstensor.load_network.
    %
    % Options about the data:
    %   'Groups'      A label for each sample; samples that share one stay in the same fold.
    %   'Rate'        Samples a second of channel x time data, which allows frequency bands (that of
    %                 sound files).
    %   'Prior'       How often classes will come: 'empirical' (default), 'uniform' or weights.
    %   'Task'        'classification' (default), or 'regression' with a column for each target.
    %   'Missing'     'error' (default), or 'fill' where NaN marks gaps.
    %   'SampleDim'   Where the samples lie (last).
    %   'Size', 'Gray', 'Labels', 'LabelVariable', 'GroupVariable', 'BadFiles'   As in load_tensors.
    %   'Distributed' X and its labels are this MPI process's share (false).
    % Options that fix a setting, or with several values give those to try:
    %   'Lift'        'auto' (default), 'none', or names from lift_train.
    %   'Classifier'  'kernel', 'linear', 'lda', 'knn', or 'whitened': k-NN after whitening.
    %   'Gamma', 'Ridge', 'Landmarks'   For 'kernel', on features at a mean squared distance of 1
    %                 ([0.25 1 3], [0.003 0.1 1], and as in kernel_train). 'Ridge' also serves
    %                 'linear', which otherwise finds its own.
    %   'Method'      'mps' (default), 'hooi', 'mpca', 'ttpca', 'rumlda' or 'csp'; or 'all'.
    %   'Epsilon'     The threshold ([0.7 0.8 0.95]); for MPCA, Q as a fraction.
    %   'Center'      For MPS and HOOI (both true and false).
    %   'Features'    The most features to keep (16, 32, ..., 512; fewer for R-UMLDA and CSP).
    %   'CoreSize'    One core size for MPS, HOOI or MPCA, in place of 'Features'.
    %   'Ranks'       Exact ranks in place of 'Epsilon', as in mps_train, hooi_train or mpca_train.
    %   'Left', 'Right'  The chain of MPS or TTPCA, as in mps_train. These and 'Ranks' apply to the
    %                 samples as they are; if 'Lift' has no 'none' or 'auto', to the lifted ones.
    %   'Shrinkage'   Of the within-class covariance ([0.01 0.1 0.5]; [0.1 0.5 1] for 'kernel').
    %   'Distance'    'euclidean' or 'cosine' (both).
    %   'K'           Neighbours that vote ([1 3 5 9]).
    % 'Method' and the options listed below it ask for the plain pipeline, which has no lift.
    % So do the classifiers 'lda', 'knn' and 'whitened'. To try lifts too, add 'Lift', 'auto'.
    % Other options:
    %   'Network'     'dinov2-small', or a model's folder. It implies 'Lift', 'auto'.
    %   'Effort'      'quick', 'normal' (default) or 'thorough': how much is tried.
    %   'Folds'       How many (5).
    %   'Seed'        For the folds and the lifts (0).
    %   'Verbose'     Show progress on long work (true).
    %
    % `fit` is a plain struct, which tensor_summary explains. `classes` names the columns of
    % tensor_predict's scores, and `ranking` lists the recipes that were tried. `members` holds the
    % lifted pipelines. `model`, `whitening` and `classifier` are the plain one, with its `settings`
    % and the `table` of its search. The manual's glossary lists every field. Validation rates are
    % optimistic, since they made the choice; tensor_crossval gives an honest estimate.
    % `findings` lists what may mislead, such as overlapping samples; each is a warning too.
    % `notes` says what was decided as the files were read; see load_tensors.
    %
    % End the call with a semicolon, or Octave prints every number of the fit. After
    % struct_levels_to_print(0) it lists only the fields of any struct.
    %
    % Example:
    %   stripes = mod(1:8, 2);
    %   X = cat(3, rand(8, 8, 20), rand(8, 8, 20) + stripes);
    %   fit = tensor_fit(X, repelem({'plain', 'striped'}, 20));
    %   tensor_summary(fit)
    %   tensor_predict(fit, rand(8, 8) + stripes)
    %
    % See also tensor_predict, tensor_crossval, tensor_summary, tensor_importance, load_tensors.
    mpstensor.internal.check_inputs(nargin, 1, Inf, ...
                                    'fit = tensor_fit(X, labels, ...) or tensor_fit(folder)');

    % Under MPI even a bad option on one process must be an error on all.
    is_distributed = isequal(mpstensor.internal.option_in(varargin, 'Distributed'), true);
    fit = mpstensor.internal.together(is_distributed, @() read_and_train(X, varargin));
end

function fit = read_and_train(X, inputs)
    [X, labels, options, reading, origin] = mpstensor.search.read_call(X, inputs);
    if isinf(options.Folds)
        error('mpstensor:option', '''Folds'' is Inf, which is for tensor_crossval; give a count');
    elseif options.Distributed
        agree_on_options(options);
    end
    dataset = mpstensor.search.labelled_dataset(X, labels, options, origin);
    if ~isempty(reading)
        dataset.input.reading = rmfield(reading, 'stored_dim');
        dataset.input.stored_dim = reading.stored_dim;
    end
    [options, release] = mpstensor.search.run_network(dataset, options);
    fit = mpstensor.search.fit(dataset, options, true);
end

% Every MPI process makes the same search, so all must have been given the same options.
function agree_on_options(options)
    names = setdiff(fieldnames(options), ...
                    {'Groups', 'SampleDim', 'Verbose', 'Labels', 'scope', 'network'});
    prints = cellfun(@(name) fingerprint(options.(name)), names)';
    all_prints = mpstensor.internal.stack_processes(prints);
    differs = find(any(all_prints ~= all_prints(1, :), 1), 1);
    if ~isempty(differs)
        error('mpstensor:processesDiffer', 'the processes differ in ''%s''; all must be alike', ...
              names{differs});
    end
end

function print = fingerprint(value)
    if iscellstr(value)
        value = [value{:}];
    end
    print = numel(value);
    if isnumeric(value) || ischar(value) || islogical(value)
        print = print + mpstensor.algebra.fingerprints(value(:));
    end
end

%!test
%! X = cat(3, rand(4, 4, 6), rand(4, 4, 6) + 5 * full(eye(4)));
%! labels = repelem({'a'; 'b'}, 6);
%! assert(tensor_predict(tensor_fit(X, labels), X), labels);
%!error <3 labels for 4 samples> tensor_fit(rand(2, 2, 4), 1:3)
%!demo
%! % Learn ten kinds of garment, and see where new pictures fall among them.
%! shop = load(fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat'));
%! fit = tensor_fit(shop.X, shop.labels, 'Effort', 'quick');
%! tensor_summary(fit)
%! plot_features(fit, shop.test_X, shop.test_labels);
