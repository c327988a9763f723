function kind = spectra()
    % Which spectra or colours occur in each cell of an image, wherever in the cell they lie. This
    % is the patch lift on single pixels, whose brightness and contrast are kept.
    tuning.longest_side = 24; % larger pictures are shrunk: so many pixels show the mix in a cell

    kind.order = 5;
    kind.objection = @objection;
    kind.options = {'Cells', 1, 'size'
                    'Filters', 128, 'size'};
    kind.variants = @variants;
    kind.train = @(lift, X, options) train(lift, X, options, tuning);
    kind.prepare = @(lift) mpstensor.data.picture_lift(setfield(lift, 'name', 'patches'));
    kind.describe = @(lift) sprintf('the mix of colours or spectra in %dx%d cells', ...
                                    size(lift.pool_down, 2), size(lift.pool_across, 2));
end

function text = objection(sample_size)
    text = '';
    [~, sizes] = mpstensor.data.picture_layout(sample_size);
    if sizes(3) < 3 || sizes(3) > 1024 || prod(sizes(1:2)) < 4
        text = 'images of height x width x bands, with 3 to 1024 bands';
    end
end

function rows = variants(facts)
    [~, sizes] = mpstensor.data.picture_layout(facts.sample_size);
    if facts.effort == 1 && sizes(3) <= 4
        rows = cell(0, 2);
    elseif min(sizes(1:2)) >= 16
        rows = {{'Cells', 2}, 0};
    else
        rows = {{'Cells', 1}, 0};
    end
end

function lift = train(lift, X, options, tuning)
    lift.view = mpstensor.data.picture_view(lift.sample_size, tuning.longest_side, Inf);
    band_count = lift.view.size(3);
    images = mpstensor.data.as_pictures(lift, X);
    [lift.offset, lift.scale] = mpstensor.algebra.row_scales(images, 1);

    % Some pixels, one a column, with each band standardised.
    pixels = reshape(permute(images, [3, 1, 2, 4]), band_count, []);
    random = @(sizes, part) mpstensor.algebra.uniform(sizes, [options.Seed, 40 + part]);
    chosen = ceil(size(pixels, 2) * random([1, max(4000, options.Filters)], 1));
    pixels = (double(pixels(:, chosen)) - lift.offset) * lift.scale;
    [band_offsets, band_scales] = mpstensor.algebra.row_scales(pixels, band_count);
    standard = (pixels - band_offsets) .* band_scales;

    % Random directions among the whitened spectra. Each is cut where a random pixel lies.
    [V, variances] = eig(standard * standard' / size(standard, 2), 'vector');
    whitening = (V ./ sqrt(max(variances, 0) + 0.01)') * V';
    directions = erfinv(2 * random([options.Filters, band_count], 2) - 1);
    directions = directions ./ sqrt(sum(directions.^2, 2));
    lift.filters = (directions * whitening) .* band_scales';
    lift.biases = -sum(lift.filters .* pixels(:, 1:options.Filters)', 2);

    lift.side = 1;
    lift.floor = 0;
    lift.threshold = 0;
    sides = lift.view.size(1:2);
    lift.pool_down = mpstensor.algebra.windows(sides(1), options.Cells);
    lift.pool_across = mpstensor.algebra.windows(sides(2), options.Cells);
end
