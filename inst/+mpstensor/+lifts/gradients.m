function kind = gradients()
    % How strongly an image's edges run in each direction, cell by cell. The work is done by
    % src/core/lifts/gradients.c.
    tuning.longest_side = 64; % larger pictures are shrunk, which still leaves 4 pixels to a cell
    tuning.shade = 0.3; % the weight of a cell's mean beside its edges, which say more

    kind.order = 1;
    kind.objection = @(sample_size) mpstensor.data.picture_objection(sample_size, 6);
    kind.options = {'Cells', 8, 'size'
                    'Normalize', false, 'flag'
                    'Slabs', 1, 'size'};
    kind.variants = @variants;
    kind.train = @(lift, X, options) train(lift, X, options, tuning);
    kind.prepare = @mpstensor.data.picture_lift;
    kind.describe = @describe;
end

% Cells of about 4 pixels and of about 2, but no more than 8 and 16 to a side.
function rows = variants(facts)
    rows = cell(0, 2);
    [~, sizes] = mpstensor.data.picture_layout(facts.sample_size);
    if ~isempty(facts.rate) || min(sizes(1:2)) < 8 || max(sizes(1:2)) > 8 * min(sizes(1:2))
        return
    end
    if min(sizes(1:2)) >= 20
        coarse = 8;
    else
        coarse = 4;
    end
    rows = {{'Cells', coarse}, 0
            {'Cells', 2 * coarse}, 0
            {'Cells', 2 * coarse, 'Normalize', true}, 0};
    if facts.effort == 1 || facts.is_spectrogram
        rows = rows(1, :);
    elseif sizes(3) > 4
        rows(end + 1, :) = {{'Cells', coarse, 'Slabs', 4}, 0};
    end
end

function lift = train(lift, X, options, tuning)
    lift.view = mpstensor.data.picture_view(lift.sample_size, tuning.longest_side, options.Slabs);
    pictures = mpstensor.data.as_pictures(lift, X);
    [lift.offset, lift.scale] = mpstensor.algebra.row_scales(pictures, 1);

    % Slabs of a volume or a clip have edges of their own, where colours share theirs.
    [height, width, planes] = deal(lift.view.size(1), lift.view.size(2), lift.view.size(3));
    lift.groups = 1;
    if options.Slabs > 1
        lift.groups = planes;
    end

    lift.pool_down = mpstensor.algebra.windows(height, options.Cells);
    lift.pool_across = mpstensor.algebra.windows(width, options.Cells);

    % Under changing light, neither an edge's strength nor a cell's shade says much.
    lift.floor = 0.01;
    if options.Normalize
        lift.blur_down = mpstensor.algebra.windows(height, height, 1.5);
        lift.blur_across = mpstensor.algebra.windows(width, width, 1.5);
        lift.shade = 0;
    else
        lift.blur_down = [];
        lift.blur_across = [];
        lift.shade = tuning.shade;
    end
end

function text = describe(lift)
    text = sprintf('edge directions in %dx%d cells', size(lift.pool_down, 2), ...
                   size(lift.pool_across, 2));
    if lift.groups > 1
        text = sprintf('%s of %d slabs', text, lift.groups);
    end
    if ~isempty(lift.blur_down)
        text = [text ', whatever the light'];
    end
end
