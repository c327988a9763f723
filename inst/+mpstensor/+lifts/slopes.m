function kind = slopes()
    % The slope or the curvature of a spectrum at each point, by the filters of Savitzky and Golay
    % (1964). They take out the drifting baseline that scattered light adds.
    tuning.fewest_points = 24; % a shorter list of numbers is seldom a spectrum
    tuning.least_shared = 0.75; % the part of a curve's length that the mean curve has, in spectra

    kind.order = 6;
    kind.objection = @(sample_size) ...
        mpstensor.data.length_objection(sample_size, 5, 'spectra of at least %d points');
    kind.options = {'Width', 11, 'size'
                    'Degree', 1, 'size'
                    'Normalize', false, 'flag'};
    kind.variants = @(facts) variants(facts, tuning);
    kind.suits_a_line = @(~) true;
    kind.is_linear = @(lift) ~lift.is_normalized;
    kind.train = @train;
    kind.apply = @apply;
    kind.gives_a_tensor = false;
    kind.describe = @describe;
end

% Spectra are curves of one channel that lie close to their mean.
function rows = variants(facts, tuning)
    rows = cell(0, 2);
    count = max(facts.sample_size);
    if count < tuning.fewest_points || count < prod(facts.sample_size) || ...
       ~isempty(facts.rate) || iscell(facts.X) || (facts.effort == 1 && ~facts.is_regression)
        return
    end
    curves = reshape(double(facts.X), count, []);
    curves = curves - mean(curves, 1);
    if norm(mean(curves, 2)) < tuning.least_shared * norm(curves, 'fro') / sqrt(size(curves, 2))
        return
    end
    rows = {{}, 0};
    if facts.effort >= 2
        rows = [rows; {{'Normalize', true}, 0; {'Degree', 2, 'Width', 15}, 0}];
    end
    if facts.effort >= 3
        rows = [rows; {{'Width', 5}, 0; {'Width', 21}, 0; ...
                       {'Degree', 2, 'Width', 15, 'Normalize', true}, 0}];
    end
end

% Row i of `filters` gives the derivative at point i of a window, from a parabola fitted to it.
function lift = train(lift, ~, options)
    if options.Degree > 2 || mod(options.Width, 2) == 0 || options.Width < 3
        error('mpstensor:option', '''Degree'' must be 1 or 2, and ''Width'' odd and at least 3');
    end
    lift.along = options.Along;
    lift.degree = options.Degree;
    lift.is_normalized = double(options.Normalize);
    half = floor((min(options.Width, lift.sample_size(lift.along)) - 1) / 2);
    places = (-half:half)';
    derivatives = {[0, 1, 0] + [0, 0, 2] .* places, [0, 0, 2] + 0 * places};
    lift.filters = derivatives{options.Degree} * pinv(places.^(0:2));
end

function Z = apply(lift, Y)
    S = double(mpstensor.data.as_signals(lift, Y));
    mpstensor.data.check_finite(S, 3);
    [channel_count, point_count, count] = size(S);
    mpstensor.internal.check_field(lift, 'degree', @(x) isequal(x, 1) || isequal(x, 2), '1 or 2');
    width = size(mpstensor.internal.check_field(lift, 'filters', [NaN, NaN]), 1);
    mpstensor.internal.check_field(lift, 'filters', @(x) size(x, 2) == width && ...
                                   mod(width, 2) == 1 && width <= point_count, ...
                                   'a square of an odd side');

    % Each spectrum at one scale: the standard normal variate.
    if mpstensor.internal.check_field(lift, 'is_normalized', [1, 1])
        curves = reshape(permute(S, [1, 3, 2]), [], point_count);
        [~, scales] = mpstensor.algebra.row_scales([curves; zeros(1, point_count)], ...
                                                   size(curves, 1) + 1);
        S = S .* reshape(scales(1:end - 1), channel_count, 1, count);
    end

    % Near an end, the window stays inside.
    firsts = min(max((1:point_count) - (width - 1) / 2, 1), point_count - width + 1);
    taps = lift.filters((1:point_count) - firsts + 1, :);
    Z = zeros(size(S));
    for tap = 1:width
        Z = Z + S(:, firsts + tap - 1, :) .* taps(:, tap)';
    end
end

function text = describe(lift)
    names = {'slopes', 'curvatures'};
    text = sprintf('%s over %d points', names{lift.degree}, size(lift.filters, 1));
    if lift.is_normalized
        text = [text ', at one scale'];
    end
end
