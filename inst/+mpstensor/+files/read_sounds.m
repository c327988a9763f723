function [samples, data] = read_sounds(read, data, options)
    % The sounds of data.files, at the rate and with the channels of data.layout. Without those,
    % they get the commonest rate, and are mono if their channels differ. read(i, file) reads one.
    count = numel(data.files);
    samples = cell(count, 1);
    rates = zeros(count, 1);
    meter = mpstensor.progress('reading sounds', count, options.Verbose);
    for i = 1:count
        contents = read(i, data.files{i});
        [samples{i}, rates(i)] = deal(contents.X, contents.rate);
        meter = mpstensor.progress(meter, i);
    end
    channels = cellfun('size', samples, 1);
    data.forms = struct('rate', rates, 'channels', channels);

    layout = data.layout;
    if isempty(layout.rate)
        [~, ~, kind] = unique(rates);
        sharers = accumarray(kind(:), 1);
        [~, commonest] = max(sharers(kind));
        layout.rate = rates(commonest);
        layout.channels = 1 + (channels(1) - 1) * all(channels == channels(1));
    end
    layout.kind = 'sounds';
    [data.layout, data.rate] = deal(layout, layout.rate);

    for i = find(channels ~= layout.channels)'
        if min(channels(i), layout.channels) > 1
            error('mpstensor:sampleSize', '%s has %d channels, where the other samples have %d', ...
                  data.files{i}, channels(i), layout.channels);
        end
        samples{i} = repmat(mean(samples{i}, 1), layout.channels, 1);
        mpstensor.files.note(data.files{i}, 'sounds of %d channels were brought to %d', ...
                             channels(i), layout.channels);
    end
    for i = find(rates ~= layout.rate)'
        samples{i} = at_rate(samples{i}, rates(i), layout.rate);
        mpstensor.files.note(data.files{i}, 'sounds were resampled to %g Hz', layout.rate);
    end
end

% Keeps the frequencies that both rates can hold. Silence after the sound keeps its end from its
% start, and makes both lengths whole.
function wave = at_rate(wave, old_rate, new_rate)
    count = size(wave, 2);
    unit = old_rate / gcd(old_rate, new_rate);
    old_length = unit * 2^nextpow2(ceil((count + 256) / unit));
    new_length = old_length * new_rate / old_rate;
    kept = ceil(min(old_length, new_length) / 2);

    restore = mpstensor.algebra.one_fft_thread();
    spectrum = fft(wave, old_length, 2);
    spectrum(:, 1) = spectrum(:, 1) / 2;
    wave = 2 * real(ifft(spectrum(:, 1:kept), new_length, 2)) * new_rate / old_rate;
    wave = wave(:, 1:max(round(count * new_rate / old_rate), 1));
end
