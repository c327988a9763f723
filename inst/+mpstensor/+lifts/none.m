function kind = none()
    % The sample itself, with channels brought to one scale if their units differ widely.
    kind.order = 0;
    kind.is_identity = true;
    kind.variants = @variants;
    kind.suits_a_line = @(facts) facts.is_regression || ...
                        (isscalar(facts.sample_size(facts.sample_size > 1)) && ...
                         ~mpstensor.data.is_sound(facts));
    kind.is_linear = @(~) true;
    kind.options = {'Standardize', false, 'flag'};
    kind.train = @train;
    kind.prepare = @prepare;
    kind.describe = @describe;
end

% The first mode of a vector or a matrix may list channels, each in a unit of its own.
function rows = variants(facts)
    rows = {{}, 0};
    standardised = {{'Standardize', true}, 0};
    if mpstensor.data.is_sound(facts) && facts.effort < 3
        rows = cell(0, 2); % no two recordings of a sound rise and fall in step
    elseif facts.effort == 1 && facts.is_series && ~facts.is_regression && facts.step_count >= 9
        rows = cell(0, 2); % the plain pipeline has these, and random filters nearly always win
    elseif numel(facts.sample_size) <= 2 && ~isempty(facts.rate)
        rows = standardised;
    elseif numel(facts.sample_size) <= 2 && units_differ(facts)
        rows = [rows; standardised];
    end
end

function differ = units_differ(facts)
    count = mpstensor.data.count_of(facts.X, facts.sample_size);
    some = mpstensor.data.take(facts.X, facts.sample_size, 1:ceil(count / 200):count);
    some = mpstensor.data.resample(some, facts.sample_size);
    [~, scales] = mpstensor.algebra.row_scales(some, facts.sample_size(1));
    differ = max(scales) > 10 * min(scales);
end

function lift = train(lift, X, options)
    lift.offset = 0;
    lift.scale = 1;
    if options.Standardize
        [lift.offset, lift.scale] = mpstensor.algebra.row_scales(X, lift.sample_size(1));
    end
end

function apply = prepare(lift)
    mpstensor.internal.check_fields(lift, {'offset', [NaN, 1]; 'scale', [NaN, 1]});
    if isequal(lift.offset, 0) && isequal(lift.scale, 1)
        apply = @(Y) Y;
        return
    end
    offset = mpstensor.internal.check_field(lift, 'offset', [lift.sample_size(1), 1]);
    scale = mpstensor.internal.check_field(lift, 'scale', [lift.sample_size(1), 1]);
    apply = @(Y) (double(Y) - offset) .* scale;
end

function text = describe(lift)
    if isequal(lift.scale, 1)
        text = 'the samples as they are';
    else
        text = 'the samples, each channel standardised';
    end
end
