function kind = patches()
    % How much each small patch of an image looks like each of some training patches, cell by cell,
    % after Coates, Ng and Lee (2011). The work is done by src/core/lifts/patches.c.
    tuning.side = 5; % pixels: enough for a corner or a stroke
    tuning.floor = 0.01; % added to a patch's variance, so that a blank one's noise is not blown up
    tuning.threshold = 0.5; % a weaker likeness counts as none
    tuning.longest_side = 48; % larger pictures are shrunk, since the time grows with their pixels

    kind.order = 2;
    kind.objection = @(sample_size) mpstensor.data.picture_objection(sample_size, 8);
    kind.options = {'Cells', 4, 'sizes'
                    'Filters', 128, 'size'};
    kind.variants = @variants;
    kind.train = @(lift, X, options) train(lift, X, options, tuning);
    kind.prepare = @mpstensor.data.picture_lift;
    kind.singles = {'filters'};
    kind.describe = @(lift) sprintf('local textures in %dx%d cells', size(lift.pool_down, 2), ...
                                    size(lift.pool_across, 2));
end

function rows = variants(facts)
    rows = cell(0, 2);
    [~, sizes] = mpstensor.data.picture_layout(facts.sample_size);
    if facts.is_spectrogram
        rows = {{'Cells', [8, 1]}, 0; {'Cells', 4}, 0}; % a sound may come at any time
    elseif isempty(facts.rate) && max(sizes(1:2)) <= 8 * min(sizes(1:2))
        rows = {{'Cells', 4}, 0
                {'Cells', 2}, 0
                {'Cells', 2, 'Filters', 512}, 0
                {'Cells', 1, 'Filters', 512}, 0};
        counts = [1, 2, 4];
        rows = rows(1:counts(facts.effort), :);
        if facts.effort == 1
            rows{1} = [rows{1}, {'Filters', 48}];
        end
    end
end

function lift = train(lift, X, options, tuning)
    [lift.side, lift.floor, lift.threshold] = deal(tuning.side, tuning.floor, tuning.threshold);
    lift.view = mpstensor.data.picture_view(lift.sample_size, tuning.longest_side, 1);
    images = mpstensor.data.as_pictures(lift, X);
    [lift.offset, lift.scale] = mpstensor.algebra.row_scales(images, 1);

    % Patches from random places, with their mean and contrast removed.
    patches = random_patches(images, lift.side, max(4000, 4 * options.Filters), options.Seed);
    patches = (patches - lift.offset) * lift.scale;
    patches = patches - mean(patches, 1);
    patches = patches ./ sqrt(mean(patches.^2, 1) + lift.floor);

    % ZCA whitening, so that fine detail counts as much as coarse.
    centre = mean(patches, 2);
    centred = patches - centre;
    [V, variances] = eig(centred * centred' / size(patches, 2), 'vector');
    whitening = (V ./ sqrt(max(variances, 0) + 0.1)') * V';

    % The filters are whitened patches of unit length. Blank ones would all be one filter.
    [~, blank_last] = sort(mean(patches.^2, 1) < 0.1);
    filters = (whitening * centred(:, blank_last(1:options.Filters)))';
    filters = filters ./ max(sqrt(sum(filters.^2, 2)), 1e-6);
    lift.filters = filters * whitening;
    lift.biases = -lift.filters * centre;

    places = lift.view.size(1:2) - lift.side + 1;
    lift.pool_down = mpstensor.algebra.windows(places(1), min(options.Cells(1), 1e5));
    lift.pool_across = mpstensor.algebra.windows(places(2), min(options.Cells(end), 1e5));
end

% One patch a column, as doubles.
function patches = random_patches(images, side, count, seed)
    [height, width, planes, image_count] = size(images);
    choices = [height - side + 1; width - side + 1; image_count];
    corners = floor(mpstensor.algebra.uniform([3, count], [seed, 11]) .* choices);
    firsts = [1, height, height * width * planes] * corners;

    [down, across, plane] = ndgrid(0:side - 1, 0:side - 1, 0:planes - 1);
    within = 1 + down(:) + height * (across(:) + width * plane(:));
    patches = double(images(within + firsts));
end
