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

    for batch = mpstensor.network.batches(count)
        levels = levels_of(lift, mpstensor.data.take(Y, lift.sample_size, batch{1}));
        found = look_up(known, levels, plan);
        views(:, :, batch{1}) = found(:, :, layers == lift.layer, :);
    end
end

% Height x width x channels x count, with black at 0. Wild values are held near black and white.
function levels = levels_of(lift, Y)
    [order, sizes] = mpstensor.data.picture_layout(lift.sample_size);
    count = mpstensor.data.count_of(Y, lift.sample_size);
    if ~issorted(order)
        Y = permute(Y, [order, numel(order) + 1]);
    end
    levels = reshape(Y, [sizes, count]);
    if ~isa(levels, 'uint8') || ~isequal(lift.range, [0, 255])
        white = diff(lift.range);
        levels = min(max(double(levels) - lift.range(1), -white), 2 * white);
    end
end

function found = look_up(known, levels, plan)
    prints = mpstensor.algebra.fingerprints(reshape(levels, [], size(levels, 4)))';
    [new_prints, new] = setdiff(prints, known('prints'));
    if ~isempty(new)
        network = mpstensor.network.weights_of(plan.network);
        pictures = double(levels(:, :, :, new)) / diff(plan.range);
        made = mpstensor.network.forward(network, pictures, plan.layers, plan.cells);
        known('views') = [known('views'); reshape(num2cell(made, 1:3), [], 1)];
        known('prints') = [known('prints'); new_prints(:)];
    end
    [~, places] = ismember(prints, known('prints'));
    views = known('views');
    found = cat(4, views{places});
end
