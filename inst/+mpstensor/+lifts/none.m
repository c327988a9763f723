function kind = none()
    % The sample itself, with channels brought to one scale if their units differ widely.
    tuning.channel_ratio = 10; % of their deviations, beyond which their units are taken to differ
    tuning.entry_ratio = 300; % of their ranges, which in pictures of 8 bits cannot differ so much

    kind.order = 0;
    kind.is_identity = true;
    kind.variants = @(facts) variants(facts, tuning);
    kind.suits_a_line = @(facts) facts.is_regression || ...
                        (isscalar(facts.sample_size(facts.sample_size > 1)) && ...
                         ~mpstensor.data.is_sound(facts));
    kind.is_linear = @(~) true;
    kind.options = {'Standardize', false, 'flag'
                    'ByEntry', false, 'flag'};
    kind.train = @train;
    kind.prepare = @prepare;
    kind.describe = @describe;
end

% The first mode of a vector or a matrix may list channels, each in a unit of its own. Or each entry
% may have its own, as in a table.
function rows = variants(facts, tuning)
    rows = {{}, 0};
    standardised = {{'Standardize', true}, 0};
    if mpstensor.data.is_sound(facts) && facts.effort < 3
        rows = cell(0, 2); % no two recordings of a sound rise and fall in step
    elseif facts.effort == 1 && facts.is_series && ~facts.is_regression && facts.step_count >= 9
        rows = cell(0, 2); % the plain pipeline has these, and random filters nearly always win
    elseif numel(facts.sample_size) <= 2 && ~isempty(facts.rate)
        rows = standardised;
    else
        sizes = facts.sample_size;
        some = mpstensor.data.take(facts.X, sizes, 1:ceil(facts.count / 200):facts.count);
        some = double(mpstensor.data.resample(some, sizes));
        [~, scales] = mpstensor.algebra.row_scales(some, sizes(1));
        if numel(sizes) <= 2 && max(scales) > tuning.channel_ratio * min(scales)
            rows = [rows; standardised];
            some = some .* scales;
        end
        ranges = max(some, [], numel(sizes) + 1) - min(some, [], numel(sizes) + 1);
        if prod(sizes) > sizes(1) && any(max(ranges(:)) > tuning.entry_ratio * ranges(ranges > 0))
            rows = [rows; {{'ByEntry', true}, 0}];
        end
    end
end

function lift = train(lift, X, options)
    lift.offset = 0;
    lift.scale = 1;
    if options.ByEntry
        [lift.offset, lift.scale] = mpstensor.algebra.row_scales(X, prod(lift.sample_size));
    elseif options.Standardize
        [lift.offset, lift.scale] = mpstensor.algebra.row_scales(X, lift.sample_size(1));
    end
end

function apply = prepare(lift)
    mpstensor.internal.check_fields(lift, {'offset', [NaN, 1]; 'scale', [NaN, 1]});
    if isequal(lift.offset, 0) && isequal(lift.scale, 1)
        apply = @(Y) Y;
        return
    end
    sizes = lift.sample_size(1);
    if numel(lift.scale) > sizes
        sizes = lift.sample_size;
    end
    field = @(name) reshape(mpstensor.internal.check_field(lift, name, [prod(sizes), 1]), ...
                            [sizes, 1]);
    [offset, scale] = deal(field('offset'), field('scale'));
    apply = @(Y) (double(Y) - offset) .* scale;
end

function text = describe(lift)
    if isequal(lift.scale, 1)
        text = 'the samples as they are';
    elseif numel(lift.scale) > lift.sample_size(1)
        text = 'the samples, each entry standardised';
    else
        text = 'the samples, each channel standardised';
    end
end
