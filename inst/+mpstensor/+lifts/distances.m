function kind = distances()
    % Points that move, such as the joints of a skeleton, as a series. Its channels are the points
    % less their centre, and the distance between every two. They do not depend on where the
    % figure stands, and the distances not on how it is turned.
    tuning.most_points = 256; % the pairs grow with their square
    tuning.most_tried = 64; % tensor_fit tries no more, since skeletons have fewer
    tuning.least_contrast = 2; % of the step between points to that in time; in a picture it is 1

    kind.order = 10;
    kind.objection = @(sample_size) objection(sample_size, tuning);
    kind.options = {'CoordinateMode', [], 'size'};
    kind.variants = @(facts) variants(facts, tuning);
    kind.followers = {'convolutions', 'quantiles', 'patches'};
    kind.gives_a_series = true;
    kind.train = @train;
    kind.apply = @apply;
    kind.describe = @(lift) sprintf('distances between %d points', ...
                                    lift.sample_size(3 - lift.coordinate_mode));
end

function text = objection(sample_size, tuning)
    text = '';
    if isempty(coordinate_modes(sample_size)) || max(sample_size(1:2)) > tuning.most_points
        text = sprintf(['2 to %d points x 2 or 3 coordinates x time, with the first two in ' ...
                        'either order'], tuning.most_points);
    end
end

% Which of the first two modes could hold the coordinates.
function modes = coordinate_modes(sample_size)
    modes = [];
    if numel(sample_size) == 3 && min(sample_size(1:2)) >= 2
        modes = find(sample_size(1:2) <= 3);
    end
end

function rows = variants(facts, tuning)
    rows = cell(0, 2);
    sizes = facts.sample_size;
    if facts.is_complex || max(sizes(1:2)) > tuning.most_tried || sizes(3) < 2
        return
    end
    some = mpstensor.data.take(facts.X, sizes, 1:ceil(facts.count / 50):facts.count);
    some = double(mpstensor.data.resample(some, sizes));
    step_along = @(mode) mean(reshape(abs(diff(some, 1, mode)), [], 1));
    for mode = coordinate_modes(sizes)
        if step_along(3 - mode) > tuning.least_contrast * step_along(3)
            rows(end + 1, :) = {{'CoordinateMode', mode}, 0};
        end
    end
end

function lift = train(lift, ~, options)
    modes = coordinate_modes(lift.sample_size);
    lift.coordinate_mode = options.CoordinateMode;
    if isempty(options.CoordinateMode)
        lift.coordinate_mode = modes(end);
    elseif ~any(options.CoordinateMode == modes)
        error('mpstensor:option', '''CoordinateMode'' is %d; for samples of %s it must be %s', ...
              options.CoordinateMode, mpstensor.size_text(lift.sample_size), mat2str(modes));
    end
end

function Z = apply(lift, Y)
    is_possible = @(x) isa(x, 'double') && isscalar(x) && ...
                       any(x == coordinate_modes(lift.sample_size));
    mode = mpstensor.internal.check_field(lift, 'coordinate_mode', is_possible, ...
                                          'a mode of 2 or 3 coordinates');
    sizes = lift.sample_size;
    count = mpstensor.data.count_of(Y, sizes);

    % Point x coordinate x frame, with the frames of all samples in a row.
    points = permute(reshape(double(Y), [sizes(1:2), sizes(3) * count]), [3 - mode, mode, 3]);
    points = points - sum(points, 1) / size(points, 1);

    % One point's distances at a time, since all of them are many times as large as the samples.
    point_count = size(points, 1);
    done = prod(sizes(1:2));
    Z = zeros(done + nchoosek(point_count, 2), sizes(3) * count);
    Z(1:done, :) = reshape(points, done, []);
    for first = 1:point_count - 1
        steps = points(first + 1:end, :, :) - points(first, :, :);
        lengths = 0;
        for coordinate = 1:sizes(mode)
            lengths = hypot(lengths, steps(:, coordinate, :));
        end
        Z(done + (1:point_count - first), :) = reshape(lengths, point_count - first, []);
        done = done + point_count - first;
    end
    Z = reshape(Z, done, sizes(3), count);
end
