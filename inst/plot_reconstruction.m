function handle = plot_reconstruction(model, Y, varargin)
    % PLOT_RECONSTRUCTION  Show samples above what a model keeps of them.
    %
    %   plot_reconstruction(model, Y)
    %   handle = plot_reconstruction(model, Y, name, value, ...)
    %
    % `model` is an MPS, TTPCA, HOOI or MPCA model, or a fit that holds one. Samples of size
    % height x width x 3 are shown in colour; of any others, the middle slice of the first two
    % modes is shown in grey. `handle` is the new figure.
    %
    % Options:
    %   'Count'      How many samples to show, from the first on (10).
    %   'SampleDim'  Where the samples lie in Y (last).
    %
    % Example:
    %   X = cumsum(cumsum(randn(20, 20, 40), 1), 2);
    %   plot_reconstruction(mps_train(X, 0.7), X);
    %
    % See also plot_spectrum, mps_reconstruct, tucker_reconstruct, mpstensor.save_figure.
    require_inputs(nargin, 2, Inf, 'plot_reconstruction(model, Y, ...)');
    options = mpstensor.parse_options(varargin, {'Count', 10, 'size'; 'SampleDim', [], 'size'});
    model = model_within(model, {'mps', 'ttpca', 'hooi', 'mpca'});
    Y = check_array(Y, 'Y');
    F = tensor_features(model, Y, 'SampleDim', options.SampleDim);
    if isempty(F)
        error('mpstensor:emptyData', 'Y holds no samples; at least one is needed');
    elseif ~isempty(options.SampleDim)
        Y = training_array(Y, options.SampleDim);
    end
    shown = 1:min(options.Count, size(F, 1));
    rows = {take_samples(Y, model.sample_size, shown), reconstruct(model, F(shown, :))};
    rows = cellfun(@(samples) as_images(samples, model.sample_size), rows, 'UniformOutput', false);
    drawn = mpstensor.show_images(rows, {'original', sprintf('%d features', size(F, 2))});
    if nargout > 0
        handle = drawn;
    end
end

function Y = reconstruct(model, F)
    if strcmp(model.method, 'ttpca')
        F = F * model.components' + model.core_mean;
        model.method = 'mps';
    elseif strcmp(model.method, 'mpca')
        F(:, model.order) = F;
    end
    cores = reshape(F', [core_size(model), size(F, 1)]);
    if strcmp(model.method, 'mps')
        Y = mps_reconstruct(model, cores);
    else
        Y = tucker_reconstruct(model, cores);
    end
end

function images = as_images(samples, sample_size)
    sizes = [sample_size, 1, 1];
    images = reshape(samples, sizes(1), sizes(2), prod(sizes(3:end)), []);
    if ~isequal(sample_size(3:end), 3)
        images = images(:, :, ceil(end / 2), :);
    end
end

%!error <5x4.*4x5> plot_reconstruction(mps_train(rand(4, 5, 6)), rand(5, 4))
%!demo
%! X = cumsum(cumsum(randn(20, 20, 40), 1), 2);
%! plot_reconstruction(mps_train(X, 0.7), X);
