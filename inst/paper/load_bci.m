function data = load_bci(varargin)
    % LOAD_BCI  Read motor imagery EEG, band-pass it and turn it into wavelet tensors.
    %
    %   data = load_bci(path, name, value, ...)
    %
    % `path` is a .mat file, a folder of them, or a cellstr of one subject's files. With no path,
    % looks under the folder that MPSTENSOR_DATA names. A file has EEGDATA (channel x time x trial),
    % LABELS and Info.srate. Files whose names differ only in an ending such as _s1 and _s2,
    % _session1, or _train and _test are recordings of one subject.
    %
    % `data` has one element a subject, with
    %   subject, labels, srate
    %   signals      The band-passed trials (Butterworth of order 4, run both ways).
    %   X            Their morlet_transform: channel x 23 frequencies x 50 frames x trial.
    %   train, test  The first recording and the rest; or the two halves of an only one.
    %
    % Options:
    %   'Band'     In Hz ([8 30]); X has each whole frequency in it.
    %   'Rate'     The sampling rate in Hz, for files that do not give it.
    %   'Cache', 'Verbose', 'Variable', 'LabelVariable'   As in load_coil.
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   data = load_bci();
    %   size(data(1).X)
    %
    % See also experiment_bci, morlet_transform, csp_train.
    [path, options] = path_and_options(varargin, [{'Band', [8, 30], 'positives'
                                                   'Rate', [], 'positive'
                                                   'Cache', true, 'any'
                                                   'Verbose', true, 'flag'}; variable_options()]);
    if iscellstr(path) && ~isempty(path)
        files = cellfun(@mpstensor.full_path, path(:), 'UniformOutput', false);
        stems = repmat(stems_of(files(1)), size(files));
    else
        files = find_data(path, 'bci');
        is_test = mpstensor.internal.match_names(files, '(test|eval)[a-z]*\.mat$');
        files = [files(~is_test); files(is_test)];
        stems = stems_of(files);
    end
    subjects = unique(stems, 'stable');
    names = regexprep(subjects, '^.*[\\/]', '');

    settings = sprintf('bci %s %s %s', mat2str([options.Band, options.Rate]), options.Variable, ...
                       options.LabelVariable);
    meter = mpstensor.progress('load_bci', numel(names), options.Verbose);
    for i = 1:numel(names)
        own = files(strcmp(stems, subjects{i}));
        data(i) = cached(options.Cache, settings, own, @() read_subject(names{i}, own, options));
        meter = mpstensor.progress(meter, i);
    end
end

% A file's path without the ending that tells one subject's recordings apart.
function stems = stems_of(files)
    ending = ...
        '([-_ ]s\d+|[-_ /\\](session|sess?|day|run)[-_ ]?\d+|[-_ /\\](train|test|eval)[a-z]*)?';
    stems = regexprep(files, [ending '\.mat$'], '', 'ignorecase');
end

function subject = read_subject(name, files, options)
    recordings = cellfun(@(file) read_recording(file, options), files, 'UniformOutput', false);
    recordings = [recordings{:}];
    sizes = cell2mat(arrayfun(@(r) size(r.signals, 1:3), recordings', 'UniformOutput', false));
    if any(sizes(:, 1) ~= sizes(1)) || any([recordings.srate] ~= recordings(1).srate)
        error('mpstensor:sampleSize', 'these recordings differ in channels or rate: %s', ...
              strjoin(files', ', '));
    end
    steps = min(sizes(:, 2));
    signals = arrayfun(@(r) r.signals(:, 1:steps, :), recordings, 'UniformOutput', false);
    signals = cat(3, signals{:});
    train_count = sizes(1, 3);
    if isscalar(files)
        train_count = floor(train_count / 2);
    end
    srate = recordings(1).srate;
    X = morlet_transform(signals, srate, ceil(options.Band(1)):options.Band(2));
    subject = struct('subject', name, 'X', X, 'labels', {cat(1, recordings.labels)}, ...
                     'signals', signals, 'srate', srate, ...
                     'train', (1:train_count)', 'test', (train_count + 1:size(signals, 3))');
end

function recording = read_recording(file, options)
    [E, labels, contents] = read_labelled(file, options, 'EEGDATA', 'LABELS');
    srate = [options.Rate, find_rate(contents)];
    if isempty(srate)
        error('mpstensor:variable', ...
              '%s has no Info.srate; it holds %s. Give the rate with ''Rate''', ...
              file, strjoin(fieldnames(contents)', ', '));
    end
    band = options.Band;
    if numel(band) ~= 2 || ceil(band(1)) >= band(2) || band(2) >= srate(1) / 2
        error('mpstensor:option', '''Band'' is %s; it must be [low, high] below %g Hz for %s', ...
              mat2str(band), srate(1) / 2, file);
    elseif ndims(E) ~= 3 || size(E, 2) < 50 || ~all(isfinite(E(:)))
        error('mpstensor:badFile', '%s must hold finite channel x time x trial data, %s', file, ...
              'at least 50 steps long');
    end
    mpstensor.load_package('signal');
    [b, a] = butter(4, band / (srate(1) / 2));
    by_time = permute(double(E), [2, 1, 3]);
    by_time(:) = filtfilt(b, a, by_time(:, :));
    recording = struct('signals', permute(by_time, [2, 1, 3]), 'labels', {labels}, ...
                       'srate', srate(1));
end

% Looks among the variables, and inside those that are structs.
function srate = find_rate(contents)
    srate = [];
    for name = fieldnames(contents)'
        value = contents.(name{1});
        if isstruct(value) && isscalar(value)
            srate = [srate, find_rate(value)];
        elseif any(strcmpi(name{1}, {'srate', 'fs', 'sfreq'})) && ...
               isnumeric(value) && isscalar(value)
            srate(end + 1) = double(value);
        end
    end
end

%!error <no BCI data at> load_bci(tempname())
