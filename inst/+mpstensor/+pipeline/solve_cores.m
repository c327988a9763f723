function cores = solve_cores(model, Y, gaps, tolerance)
    % The cores that best fit the known entries of checked samples, with each feature's training
    % variance as a prior. What Y has in its gaps is where the search starts.
    %
    % With B the model's basis and M a sample's known entries, conjugate gradients solve
    % (B' M B + noise^2 / deviations^2) core = B' M (y - mean), for all samples at once.
    [project, reconstruct] = core_maps(model);
    count = numel(Y) / prod(model.sample_size);
    Y = reshape(double(Y), [model.sample_size, count]);
    if ~isempty(model.mean)
        Y = Y - model.mean;
    end
    Y(isnan(Y)) = 0;
    unit = mpstensor.algebra.power_of_two(max([abs(Y(:)); 0]));
    cores = project(Y / unit);
    core_size = size(project(zeros([model.sample_size, 0])));
    core_size = core_size(1:end - 1);
    cores = reshape(cores, prod(core_size), count);

    [penalties, share] = penalties_of(model, prod(core_size));
    if nargin < 4
        tolerance = 1e-3 * min(share, 1); % well within the model's own error
    end
    gaps = reshape(gaps, prod(model.sample_size), count);
    with_gaps = find(any(gaps, 1));
    for block = mpstensor.data.blocks(numel(with_gaps), 8 * size(gaps, 1))
        which = with_gaps(block{1});
        known = reshape(double(~gaps(:, which)), [model.sample_size, numel(which)]);
        as_columns = @(Y) reshape(project(Y), [], numel(which));
        normal = @(C) as_columns(known .* reconstruct(reshape(C, [core_size, numel(which)]))) + ...
                      penalties .* C;
        right_side = as_columns(known .* mpstensor.data.take(Y, model.sample_size, which) / ...
                                unit);
        diagonal = penalties + mean(~gaps(:, which), 1);
        cores(:, which) = conjugate_gradients(normal, right_side, cores(:, which), diagonal, ...
                                              tolerance);
    end
    cores = reshape(cores * unit, [core_size, count]);
end

% A model that was trained without gaps has no prior, and gets plain least squares. `share` is
% about how much of a sample the model misses.
function [penalties, share] = penalties_of(model, width)
    penalties = repmat(1e-12, width, 1);
    share = mpstensor.internal.check_field(model, 'relative_error', [1, 1]);
    if isfield(model, 'feature_deviations')
        deviations = mpstensor.internal.check_field(model, 'feature_deviations', [width, 1]);
        noise = mpstensor.internal.check_field(model, 'noise_deviation', [1, 1]);
        penalties = min(max((noise ./ max(deviations, realmin)).^2, 1e-12), 1e12);
        share = abs(noise) / max(norm(deviations), realmin);
    end
end

% Each column stops by itself, so that a sample's result does not depend on its neighbours.
function x = conjugate_gradients(times, right_side, x, diagonal, tolerance)
    residual = right_side - times(x);
    direction = residual ./ diagonal;
    energy = dot(residual, direction, 1);
    enough = max(tolerance, 1e-11)^2 * dot(right_side, right_side ./ diagonal, 1);
    for step = 1:200
        is_open = energy > enough;
        if ~any(is_open)
            return
        end
        image = times(direction);
        stride = is_open .* energy ./ max(dot(direction, image, 1), realmin);
        x = x + stride .* direction;
        residual = residual - stride .* image;

        scaled = residual ./ diagonal;
        before = energy;
        energy = dot(residual, scaled, 1);
        direction = scaled + is_open .* energy ./ max(before, realmin) .* direction;
    end
end

% A checked MPS or Tucker model's linear maps from samples to cores and back, with no mean.
function [project, reconstruct] = core_maps(model)
    model = rmfield(model, intersect(fieldnames(model), {'missing'}));
    model.mean = [];
    if isfield(model, 'left')
        project = @(Y) mps_project(model, Y);
        reconstruct = @(cores) mps_reconstruct(model, cores);
    else
        project = @(Y) tucker_project(model, Y);
        reconstruct = @(cores) tucker_reconstruct(model, cores);
    end
end
