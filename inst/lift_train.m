function [lift, Z] = lift_train(X, name, varargin)
    % LIFT_TRAIN  Learn a lift, which maps each sample to a richer tensor.
    %
    %   [lift, Z] = lift_train(X, name)
    %   [lift, Z] = lift_train(X, name, option, value, ...)
    %
    % MPS features are linear in the sample. A lift before them makes shifted shapes, changing light
    % or the power of a rhythm into something linear. All but 'evoked' learn without labels, from
    % up to 500 samples. X is an array with the samples last, a cell of sequences, or a
    % tensor_source. Z has the lifted samples last, as lift_apply gives them.
    %
    % The lifts, and their own options:
    %   'gradients'     Edge directions in images: (8 + channels) x cells x cells.
    %                   'Cells' to a side (8); 'Normalize' for changing light (false); 'Slabs' of a
    %                   volume or a clip that get edges of their own (1).
    %   'patches'       Local textures in images: 2 filters x cells x cells.
    %                   'Cells' (4), or [down, across]; 'Filters' (128).
    %   'spectra'       The mix of colours or spectra in height x width x bands; the same options,
    %                   with 1 cell by default.
    %   'network'       What a pretrained 'Network' sees in a picture: channels x cells x cells.
    %                   It is named as in tensor_fit. 'Layer' (the last); 'Cells' (4); 'ClassToken'
    %                   gives that token and the mean of the others, in place of cells (false);
    %                   'Standardize' each channel (false); 'Range' is [black, white] (from X).
    %   'distances'     Of points x 2 or 3 coordinates x time: the points less their centre, and
    %                   the distance between every two, as channel x time. 'CoordinateMode' is 1 or
    %                   2, where both could hold the coordinates (2).
    %   'covariance'    How the channels of channel x time vary together, in each band.
    %                   'Bands' has a row [low, high] in Hz for each, or is 'none' (8 to 30 Hz,
    %                   given a 'Rate' above 60). 'Delays' counts the copies of a channel (1).
    %                   'Skip' is the share of a sample's start to leave out (0).
    %   'convolutions'  Random filters along the last mode: (levels x parts) x kernels.
    %                   'Kernels' (1000); 'Levels' that a response may pass (2); 'Parts' of the
    %                   sequence that are counted apart (2); 'Changes' from step to step in place
    %                   of the values (false). With 'Rivals' above 1, so many kernels contest each
    %                   step, and their wins are counted. 'Twins' draws the kernels in pairs that
    %                   look at the same steps, which is faster (false).
    %   'quantiles'     Quantiles of stretches of a series, its changes and its spectrum.
    %                   'Depth' counts the lengths of stretch, each half the last (5).
    %   'slopes'        A spectrum's derivative of 'Degree' 1 (default) or 2, over a 'Width' of
    %                   points (11). 'Normalize' first gives each spectrum a deviation of 1 (false).
    %   'evoked'        The covariance of a trial with the mean response of each of its 'Labels'.
    %                   'Filters' are mixtures of channels for each class (4); 'Bands' as above.
    %   'flicker'       How far each frequency of a 'Band' ([5 45] Hz) stands out from others.
    %   'spectrogram'   Log power in mel 'Bands' (40) x frames. A 'Window' has 32 ms of sound.
    %                   'Onset' moves any silence at the start to the end (false).
    %   'magnitudes'    Those of complex samples whose first mode has their two parts.
    %   'none'          The sample itself. 'Standardize' gives each row a deviation of 1 (false),
    %                   and 'ByEntry' each entry (false).
    % Options for all:
    %   'Rate'       Samples a second.
    %   'Seed'       For what is random (0).
    %   'SampleDim'  Where the samples lie (last).
    %
    % Example:
    %   [lift, Z] = lift_train(rand(16, 16, 30), 'gradients', 'Cells', 4);
    %   size(Z)
    %   model = mps_train(Z, 0.9);
    %
    % See also lift_apply, tensor_fit, mps_train.
    mpstensor.internal.check_inputs(nargin, 2, Inf, '[lift, Z] = lift_train(X, name, ...)');
    kinds = mpstensor.internal.plugins('lifts');
    name = mpstensor.check_value('the lift', name, {kinds.name});
    inputs = mpstensor.files.training_call(X, varargin, false);
    [X, pairs] = deal(inputs{1}, inputs(2:end));
    options = mpstensor.pipeline.lift_options(name, pairs);

    dataset = mpstensor.data.dataset(X, options.SampleDim, false, false);
    kind = mpstensor.internal.plugin('lifts', name);
    pairs = [pairs, kind.survey(dataset, options)];
    some = dataset.X;
    if isstruct(X)
        chosen = mpstensor.shuffle(dataset.stream.count, [options.Seed, 10]);
        some = mpstensor.data.gather(dataset.stream, dataset.sample_size, ...
                                     sort(chosen(1:min(500, end))));
    end
    lift = mpstensor.pipeline.train_lift(some, dataset.sample_size, name, pairs);
    lift.time_mode = dataset.input.time_mode;

    if nargout > 1
        Z = lift_apply(lift, X, 'SampleDim', options.SampleDim);
    end
end

%!assert(size(nthargout(2, @lift_train, rand(8, 8, 5), 'gradients', 'Cells', 2)), [9, 2, 2, 5])
%!error <needs images> lift_train(rand(3, 5), 'patches')
%!demo
%! % A garment, and how strongly its edges run in each of eight directions.
%! shop = load(fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat'));
%! [~, Z] = lift_train(shop.X(:, :, 1:8), 'gradients', 'Cells', 28);
%! edges = permute(Z(1:8, :, :, 1), [2, 3, 4, 1]);
%! mpstensor.show_images({cat(4, double(shop.X(:, :, 1)) / 255, edges / max(edges(:)))}, {''});
