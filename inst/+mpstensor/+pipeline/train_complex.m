function [model, cores] = train_complex(settings, X, varargin)
    % What mps_train, hooi_train and mpca_train do with complex samples. `settings` is what the
    % trainer has made of its options; see src/core/methods/training.h. Every transpose is a
    % conjugate one.

    % From Octave 9 on, these numbers lie in the trainer's memory, which ends with its call.
    for name = intersect(fieldnames(settings)', {'sample_size', 'left', 'right'})
        settings.(name{1}) = settings.(name{1}) + 0;
    end
    sample_dim = full(double(mpstensor.internal.option_in(varargin, 'SampleDim')));
    data.blocks = mpstensor.pipeline.complex_blocks(X, settings.sample_size, sample_dim);
    if data.blocks.count == 0
        error('mpstensor:emptyData', 'X holds no samples; at least one is needed');
    end
    order = numel(settings.sample_size);
    model = struct('method', settings.method, 'format', 1, 'sample_size', settings.sample_size, ...
                   'ranks', settings.sample_size, 'factors', {cell(1, order)}, 'mean', [], ...
                   'singular_values', {cell(1, order)}, 'relative_error', 0, 'data_error', 0, ...
                   'sample_count', data.blocks.count);

    % The centre, and the norms of the samples with it and without.
    data.centre = 0;
    data_norm = norm_over(data, @(X) X);
    if settings.centred
        parts = map_blocks(data, @(X) sum(X / model.sample_count, order + 1), @plus);
        [model.mean, data.centre] = deal(parts);
    end
    data.norm = max(norm_over(data, @(X) X), realmin);

    if isfield(settings, 'left')
        [model.left, model.right] = deal(settings.left, settings.right);
        model = sweep_chain(model, data, settings);
    else
        model = sweep_modes(model, data, settings);
    end
    if settings.is_exact && any(model.ranks < settings.ranks)
        warning('mpstensor:rankClamped', ...
                '''Ranks'' is %s, which is more than the shape allows; the ranks are %s', ...
                mat2str(settings.ranks), mat2str(model.ranks));
    end
    model = cut_cores(model, settings.core);
    model.factor_sums = mpstensor.algebra.factor_sums(model.factors);

    % The cores, and the error that they leave.
    form = mpstensor.pipeline.complex_form(model);
    core_order = numel(settings.core);
    cores = map_blocks(data, form.project, @(a, b) cat(core_order + 1, a, b));
    lost = norm_over(data, @(X) X - form.reconstruct(form.project(X)));
    [model.relative_error, model.data_error] = deal(lost / data.norm, ...
                                                    lost / max(data_norm, realmin));
    if ~isempty(settings.tolerance) && model.relative_error > settings.tolerance + 1e-14
        error('mpstensor:tolerance', ...
              ['within ''MaxRank'' or ''CoreSize'' the relative error is %.3g, above ' ...
               '''Tolerance'' %.3g'], model.relative_error, settings.tolerance);
    end
    if settings.ranks_features
        model = rank_features(model, cores, mpstensor.internal.option_in(varargin, 'Labels'));
    end
end

% Calls `work` on each centred block, and joins the results two at a time.
function result = map_blocks(data, work, join)
    result = work(data.blocks.read(1) - data.centre);
    for i = 2:numel(data.blocks.rows)
        result = join(result, work(data.blocks.read(i) - data.centre));
    end
end

function total = norm_over(data, work)
    total = map_blocks(data, @(X) norm(reshape(work(X), [], 1)), @hypot);
end

%% The sweeps

% The bonds' squared errors add, so those still to come share what is left.
function model = sweep_chain(model, data, settings)
    [split, order] = deal(numel(model.left), numel(model.ranks));
    places = [1:split, order:-1:split + 1];
    spare = settings.tolerance^2;
    for turn = 1:order
        place = places(turn);
        [model, lost] = refit(model, model, place, data, ...
                              @(s) choose_rank(s, settings, spare / (order - turn + 1), place));
        spare = spare - lost;
    end
end

% The HOSVD, then sweeps that refit each mode with the others projected.
function model = sweep_modes(model, data, settings)
    order = numel(model.ranks);
    rule = @(mode) @(s) choose_rank(s, settings, settings.tolerance^2 / order, mode);
    blank = model;
    lost = zeros(1, order);
    for mode = 1:order
        [model, lost(mode)] = refit(model, blank, mode, data, rule(mode));
    end

    model.sweeps = 0;
    [before, is_settled] = deal(sum(lost), order == 1);
    while ~is_settled && model.sweeps < settings.most_sweeps
        ranks = model.ranks;
        for mode = 1:order
            if settings.power == 1 && ~settings.is_exact && isempty(settings.tolerance)
                model = refit(model, model, mode, data, rule(mode));
            else
                model = refit(model, model, mode, data, @(s) min(ranks(mode), numel(s)));
            end
        end
        after = 1 - sum((model.singular_values{end}(1:model.ranks(end)) / data.norm).^2);
        is_settled = isequal(model.ranks, ranks) && abs(after - before) < settings.convergence;
        [before, model.sweeps] = deal(after, model.sweeps + 1);
    end
end

% Finds one factor from the samples as the model `seen` projects them. `lost` is a share of their
% energy.
function [model, lost] = refit(model, seen, place, data, choose)
    form = mpstensor.pipeline.complex_form(seen);
    W = narrowed(map_blocks(data, @(X) form.unfold(X, place), @(a, b) narrowed([a, b])));
    [U, S] = svd(W, 'econ');
    s = diag(S);
    rank = choose(s / data.norm);

    % The largest entry of each vector is made real and positive, so that results repeat.
    U = U(:, 1:rank);
    [~, rows] = max(abs(U) >= (1 - 1e-11) * max(abs(U), [], 1), [], 1);
    U = U ./ sign(U(sub2ind(size(U), rows, 1:rank)));
    [model.factors{place}, model.ranks(place), ...
     model.singular_values{place}] = deal(form.as_factor(U, place), rank, s);
    lost = sum((s(rank + 1:end) / data.norm).^2);
end

% A matrix with the same left singular vectors and values, and no more columns than rows.
function W = narrowed(W)
    if size(W, 2) > size(W, 1)
        R = qr(W', 0);
        W = triu(R(1:size(W, 1), :))';
    end
end

% The rules of src/core/engine/rank.c, for singular values in units of the samples' norm.
function rank = choose_rank(s, settings, spare, place)
    weights = s(s > 8 * eps * sqrt(numel(s)) * s(1)).^settings.power;
    if settings.is_exact
        rank = numel(s);
    elseif ~isempty(spare)
        rank = nnz(cumsum(flip(s).^2) > spare);
    elseif settings.share >= 1
        rank = numel(weights);
    else
        rank = nnz(cumsum(weights) - weights < (settings.share - 1e-13) * sum(weights));
    end
    rank = max(min(rank, settings.ranks(place)), 1);
end

%% After the sweeps

function model = cut_cores(model, most)
    if ~isfield(model, 'left')
        model.ranks = min(model.ranks, most);
        model.factors = cellfun(@(U, rank) {U(:, 1:rank)}, model.factors, num2cell(model.ranks));
        return
    end
    split = numel(model.left);
    if split > 0
        model.ranks(split) = min(model.ranks(split), most(1));
        model.factors{split} = model.factors{split}(:, :, 1:model.ranks(split));
    end
    if split < numel(model.ranks)
        model.ranks(split + 1) = min(model.ranks(split + 1), most(2));
        model.factors{split + 1} = model.factors{split + 1}(1:model.ranks(split + 1), :, :);
    end
end

% MPCA's features stand in order of their scatter, or of the share of it that lies between classes.
function model = rank_features(model, cores, labels)
    F = reshape(cores, prod(model.ranks), []);
    F = F / max(max(abs(F(:))), realmin);
    scores = sum(abs(F).^2, 2);
    if ~isempty(labels)
        index = mpstensor.data.encode_labels(labels, model.sample_count);
        members = double(index == 1:max(index));
        scores = sum(abs(F * members).^2 ./ sum(members, 1), 2) ./ max(scores, realmin);
    end
    [~, model.order] = sort(scores, 'descend');

    model.weights = 1;
    for mode = 1:numel(model.ranks)
        model.weights = kron(model.singular_values{mode}(1:model.ranks(mode)), model.weights);
    end
    model.weights = reshape(model.weights, [model.ranks, 1]);
end
