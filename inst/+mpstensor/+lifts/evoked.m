function kind = evoked()
    % How a trial goes with each class's mean response, as the covariance of its channels and those
    % responses together (Barachant and Congedo, 2014). It learns from labels.
    tuning.least_rate = 60; % Hz; EEG is recorded faster
    tuning.most_classes = 8; % more leave too few trials for each mean to be clear
    tuning.band = [1, 20]; % Hz: above the drift, and up to the fastest evoked waves

    kind.order = 7;
    kind.is_supervised = true;
    covariance = mpstensor.lifts.covariance();
    kind.objection = covariance.objection;
    kind.options = {'Filters', 4, 'size'
                    'Bands', 'none', 'any'};
    kind.variants = @(facts) variants(facts, tuning);
    kind.suits_a_line = @(~) true;
    kind.train = @(lift, X, options) train(lift, X, options, covariance);
    kind.apply = @(lift, Y) apply(lift, Y, covariance);
    kind.gives_a_tensor = false;
    kind.is_centred = true;
    kind.describe = @(lift) ['likeness to each class''s mean response' band_words(lift)];
end

function rows = variants(facts, tuning)
    rows = cell(0, 2);
    if ~isempty(facts.rate) && facts.rate > tuning.least_rate && ...
       facts.class_count <= tuning.most_classes && ~mpstensor.data.is_sound(facts)
        rows = {{'Bands', tuning.band}, 0};
    end
end

function text = band_words(lift)
    text = '';
    if ~isempty(lift.covariance.bands)
        text = sprintf(' at %g-%g Hz', min(lift.covariance.bands(:)), ...
                       max(lift.covariance.bands(:)));
    end
end

function lift = train(lift, X, options, covariance)
    lift.along = options.Along;

    % Steps are summed, down to about 6 in a period of the highest frequency that is wanted.
    lift.stride = 1;
    if isnumeric(options.Bands) && ~isempty(options.Rate) && all(options.Bands(:) > 0)
        stride = floor(options.Rate / (6 * max([real(double(options.Bands(:))); 20])));
        lift.stride = max(min(stride, floor(lift.sample_size(lift.along) / 8)), 1);
    end
    S = centred_signals(lift, X);
    [channel_count, step_count, count] = size(S);

    % Blinks and loose electrodes would swamp the means.
    moments = ceil(step_count * count * mpstensor.algebra.uniform([1, 4000], [options.Seed, 50]));
    sorted = sort(S(:, moments), 2);
    lift.limits = sorted(:, [ceil(0.005 * end), ceil(0.995 * end)]);
    S = min(max(S, lift.limits(:, 1)), lift.limits(:, 2));
    [~, scales] = mpstensor.algebra.row_scales(S(:, moments), channel_count);
    S = S .* scales;

    % For each class, the mixtures of channels in which its mean stands out most: xDAWN.
    steps = S(:, :);
    C = steps * steps' / size(steps, 2);
    whitening = inv(chol(C + 1e-4 * eye(channel_count)))';
    class_count = max(options.Labels);
    mixtures = zeros(0, channel_count);
    lift.responses = zeros(0, step_count);
    for c = unique(options.Labels)'
        response = mean(S(:, :, options.Labels == c), 3);
        [U, ~] = svd(whitening * response, 'econ');
        own = mpstensor.algebra.fix_signs(U(:, 1:min(options.Filters, end)))' * whitening;
        mixtures = [mixtures; own];
        lift.responses = [lift.responses; own * response];
    end
    if channel_count <= class_count * options.Filters
        mixtures = eye(channel_count);
    end
    lift.mixtures = mixtures .* scales';

    some = stacked(lift, mpstensor.data.take(X, lift.sample_size, 1:ceil(count / 24):count));
    inner = struct('sample_size', size(some, 1:2));
    settings = struct('Along', 2, 'Bands', options.Bands, 'Rate', options.Rate / lift.stride, ...
                      'Delays', 1, 'Skip', 0);
    lift.covariance = rmfield(covariance.train(inner, some, settings), 'first_lifted');
end

function S = centred_signals(lift, Y)
    S = mpstensor.data.as_signals(lift, Y);
    mpstensor.data.check_finite(S, 3);
    [channel_count, step_count, count] = size(S);
    is_stride = @(x) isa(x, 'double') && isscalar(x) && any(x == 1:step_count);
    stride = mpstensor.internal.check_field(lift, 'stride', is_stride, 'a count of steps');
    kept = floor(step_count / stride);
    S = reshape(double(S(:, 1:kept * stride, :)), channel_count, stride, kept, count);
    S = reshape(sum(S, 2), channel_count, kept, count);
    S = S - sum(S, 2) / size(S, 2);
end

function S = stacked(lift, Y)
    S = centred_signals(lift, Y);
    [channel_count, step_count, count] = size(S);
    mpstensor.internal.check_fields(lift, {'limits', [channel_count, 2]; 'mixtures', ...
                                           [NaN, channel_count]; 'responses', [NaN, step_count]});
    S = lift.mixtures * min(max(S(:, :), lift.limits(:, 1)), lift.limits(:, 2));
    S = [reshape(S, size(S, 1), step_count, count); repmat(lift.responses, 1, 1, count)];
end

function Z = apply(lift, Y, covariance)
    S = stacked(lift, Y);
    inner = mpstensor.internal.check_field(lift, 'covariance', @(x) isstruct(x) && isscalar(x), ...
                                           'a struct');
    inner.sample_size = size(S, 1:2);
    Z = covariance.apply(inner, S);
end
