function views = views(lift, Y)
    % What a 'network' lift's layer makes of checked pictures: channel x (1 + cells^2) x picture, as
    % mpstensor.network.forward gives it. Only the pictures that the memo lacks go through the
    % network, and with no pictures its weights are not needed.
    count = mpstensor.data.count_of(Y, lift.sample_size);
    views = zeros(lift.network.config.channels, 1 + lift.cells^2, count, 'single');
    if count == 0
        return
    end

    % One run serves all the usual lifts of this network.
    layers = union(mpstensor.network.usual_layers(lift.network), lift.layer);
    plan = struct('network', lift.network, 'sample_size', lift.sample_size, 'range', lift.range, ...
                  'cells', lift.cells, 'layers', layers);
    [known, release] = mpstensor.network.memo();
    if ~isequal(known('plan'), plan)
        [known('plan'), known('prints'), known('views')] = deal(plan, [], {});
    end

    prints = zeros(count, 1);
    for batch = mpstensor.network.batches(count)
        levels = levels_of(lift, Y, batch{1});
        prints(batch{1}) = mpstensor.algebra.fingerprints(reshape(levels, [], numel(batch{1})));
    end
    [~, new] = setdiff(prints, known('prints'));
    if ~isempty(new)
        known('views') = [known('views'); run_on(lift, Y, new, layers)];
        known('prints') = [known('prints'); prints(new)];
    end

    [~, places] = ismember(prints, known('prints'));
    remembered = known('views');
    for k = 1:count
        views(:, :, k) = remembered{places(k)}(:, :, layers == lift.layer);
    end
end

% Height x width x channels x count, with black at 0. Wild values are held near black and white.
function levels = levels_of(lift, Y, rows)
    [order, sizes] = mpstensor.data.picture_layout(lift.sample_size);
    Y = mpstensor.data.take(Y, lift.sample_size, rows);
    if ~issorted(order)
        Y = permute(Y, [order, numel(order) + 1]);
    end
    levels = reshape(Y, [sizes, numel(rows)]);
    if ~isa(levels, 'uint8') || ~isequal(lift.range, [0, 255])
        white = diff(lift.range);
        levels = min(max(double(levels) - lift.range(1), -white), 2 * white);
    end
end

% A cell with the network's result for each of some pictures.
function results = run_on(lift, Y, rows, layers)
    network = mpstensor.network.weights_of(lift.network);
    results = cell(numel(rows), 1);
    for batch = mpstensor.network.batches(numel(rows))
        pictures = double(levels_of(lift, Y, rows(batch{1}))) / diff(lift.range);
        made = mpstensor.network.forward(network, pictures, layers, lift.cells);
        results(batch{1}) = num2cell(made, 1:3);
    end
end
