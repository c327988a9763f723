function [bits, lost] = tensor_entropy(model, varargin)
    % TENSOR_ENTROPY  The von Neumann entropy at each bond or mode, and how much truncation lost.
    %
    %   [bits, lost] = tensor_entropy(model)
    %   bits = tensor_entropy(t)
    %
    % With p the squared singular values of a bond or mode, as shares of their sum, `bits` is
    % -sum(p .* log2(p)), and `lost` is the part of that sum that belongs to the discarded values.
    % These are the entropy and the information loss of Bengua, Phien, Tuan and Do. Both are rows.
    %
    % `model` is an MPS (tensor train), TTPCA, HOOI or MPCA model, or a fit, whose plain pipeline is
    % taken. Its singular values are those of its last sweep, so for the samples' own unfoldings
    % train HOOI or MPCA with 'MaxIter', 0. After mps_round or mps_update they are estimates. The
    % Krylov solver finds too few of them: there the result is NaN, with a warning.
    %
    % A tensor_train has an entropy at each inner bond, and has lost nothing that it knows of.
    %
    % Example:
    %   [bits, lost] = tensor_entropy(mps_train(cumsum(randn(16, 16, 3, 50)), 0.7))
    %
    % See also plot_spectrum, mps_train, tensor_train.
    mpstensor.internal.check_inputs(nargin, 1, 1, '[bits, lost] = tensor_entropy(model)');
    if isa(model, 'tensor_train')
        C = cores(model);
        [~, ~, spectra] = mpstensor_core('train', 'round', C, 0, Inf(size(C)));
        kept = cellfun('prodofsize', spectra);
        is_cut = false;
    else
        model = mpstensor.report.model_within(model, 'spectrum_titles');
        spectra = model.singular_values(:)';
        kept = model.ranks;
        is_cut = cellfun('prodofsize', spectra) < full_counts(model);
    end

    [bits, lost] = deal(zeros(1, numel(spectra)));
    for k = 1:numel(spectra)
        p = (spectra{k} / max(norm(spectra{k}), realmin)).^2;
        terms = p .* abs(log2(p + (p == 0)));
        bits(k) = sum(terms);
        lost(k) = sum(terms(kept(k) + 1:end));
    end

    if any(is_cut)
        warning('mpstensor:spectrumCut', ...
                ['the model has only its leading singular values at places %s, so their ' ...
                 'entropy is NaN; train it with ''Solver'', ''gram'''], mat2str(find(is_cut)));
        bits(is_cut) = NaN;
        lost(is_cut) = NaN;
    end
end

% The shorter side of each unfolding, where the sweep met it.
function counts = full_counts(model)
    sizes = model.sample_size;
    sample_count = mpstensor.internal.check_field(model, 'sample_count', [1, 1]);
    if ~isfield(model, 'left')
        counts = min(sizes, sample_count * prod(model.ranks) ./ model.ranks);
        return
    end

    split = numel(model.left);
    sizes = sizes([model.left, model.right]);
    counts = zeros(size(sizes));
    entry_count = prod(sizes) * sample_count;
    for side = {1:split, numel(sizes):-1:split + 1}
        bond = 1;
        for place = side{1}
            width = entry_count / (bond * sizes(place));
            counts(place) = min(bond * sizes(place), width);
            bond = model.ranks(place);
            entry_count = bond * width;
        end
    end
end
