function range = pixel_range(dataset)
    % The values of black and white in a dataset's pictures. Those that fill a good part of a usual
    % scale keep it, so that a dark photograph stays dark.
    stream = dataset.stream;
    extremes = zeros(numel(stream.rows), 2);
    deviations = [];
    for b = 1:numel(stream.rows)
        block = mpstensor.data.resample(stream.read(b), dataset.sample_size);
        extremes(b, :) = [min(block(:)), max(block(:))];
        deviations = [deviations, std(double(reshape(block, [], numel(stream.rows{b}))), 1, 1)];
    end
    if stream.is_distributed
        extremes = mpstensor.internal.stack_processes(extremes);
    end

    range = [min(extremes(:)), max(extremes(:))];
    for white = [1, 255, 65535]
        if range(1) >= 0 && range(2) <= white && diff(range) > white / 2
            range = [0, white];
        end
    end
    if range(1) == range(2)
        range(2) = range(1) + max(abs(range(1)), 1);
    end

    least_contrast = 0.02; % a photograph's deviation is about 0.2 of its range
    if ~isempty(deviations) && median(deviations) < least_contrast * diff(range)
        warning('mpstensor:flatPictures', ...
                ['the network takes %g for black and %g for white, and on that scale most of ' ...
                 'the pictures are nearly flat. If a few values are far from the rest, clip ' ...
                 'them first'], range);
    end
end
