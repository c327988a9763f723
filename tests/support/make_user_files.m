function make_user_files()
    % The files that the README and the recipes speak of, in the current folder.
    [pictures, classes] = striped_images(12, 12);
    for k = 1:12
        put_image(sprintf('photos/%d/%d.jpg', classes(k), k), repmat(pictures(:, :, k), 1, 1, 3));
    end
    put_image('new.jpg', pictures(:, :, 1));

    [E, labels] = rhythm_trials(2, 30, 128);
    save('-v7', 'trials.mat', 'E', 'labels');
    [trials, sides] = rhythm_trials(2, 20, 256);
    hands = {'left', 'right'};
    write_edf('recording.edf', trials(:, :), 128, hands(sides));
    make_large_arrays();

    words = {'high', 'low'};
    for k = 1:10
        [~] = mkdir(['sounds/' words{labels(k)}]);
        steps = (1:600 + 40 * k)';
        audiowrite(sprintf('sounds/%s/%d.wav', words{labels(k)}, k), ...
                   sin(steps / labels(k)) / 2 + randn(size(steps)) / 20, 8000);
    end

    audiowrite('new.wav', sin((1:1500)' / 2) / 2 + randn(1500, 1) / 20, 16000);

    make_tables(pictures, classes);
    X = rand(4, 3, 30) + reshape(labels, 1, 1, []);
    save('-hdf5', 'arrays.h5', 'X', 'labels');
end

function make_tables(pictures, classes)
    subjects = sprintf('participant_id\tage\tdiagnosis\n');
    for k = 1:12
        put_image(sprintf('train/%d.png', k), pictures(:, :, k));
        scan = rand(6, 5, 4) + classes(k) * (1:5);
        put_nifti(sprintf('study/sub-%d/anat/sub-%d_T1w.nii', k, k), scan, eye(3));
        subjects = [subjects, sprintf('sub-%d\t%d\tkind %d\n', k, 30 + k, classes(k))];
    end
    mpstensor.write_file('train.csv', ['id,label', sprintf('\n%d,%d', [1:12; classes(:)'])]);
    put_image('test/13.png', pictures(:, :, 1));
    mpstensor.write_file('study/participants.tsv', subjects);
    put_nifti('new.nii', scan, eye(3));

    fat = 10 * rand(1, 40);
    spectra = exp(-((1:8)' - 4).^2) * fat + rand(8, 40) / 10;
    header = sprintf('%d,', 900:2:914);
    mpstensor.write_file('spectra.csv', ...
                         [header, 'fat', sprintf(['\n' repmat('%g,', 1, 8) '%g'], [spectra; fat])]);
    mpstensor.write_file('new_spectra.csv', [header, sprintf('\n'), sprintf('%g,', spectra(:, 1))]);
end

% The header is text in fields of fixed widths. Each record holds one second of each channel.
% A scene with some labelled pixels, and a night in which the two rhythms take turns.
function make_large_arrays()
    truth = repelem(1 + mod(magic(5), 3), 8, 8);
    cube = randn(40, 40, 6) + truth .* reshape(1:6, 1, 1, []) / 4;
    truth(rand(40) < 0.8) = 0;
    save('-v7', 'scene.mat', 'cube', 'truth');

    [trials, labels] = rhythm_trials(2, 30, 512);
    E = trials(:, :);
    stages = repelem(labels', 512);
    save('-v7', 'night.mat', 'E', 'stages');
end

% EDF+, with a record for each second. Its last channel has the events: one every two seconds.
function write_edf(file, signals, rate, events)
    [channel_count, step_count] = size(signals);
    record_count = step_count / rate;
    header = sprintf('%-8d%-80s%-80s%-8s%-8s%-8d%-44s%-8d%-8d%-4d', 0, 'X X X X', ...
                     'Startdate X X X X', '01.01.20', '00.00.00', 256 * (2 + channel_count), ...
                     'EDF+C', record_count, 1, channel_count + 1);
    fields = {'EEG', 'EDF Annotations', 16; '', '', 80; 'uV', '', 8; '-100', '-1', 8; '100', '1', 8
              '-32000', '-32768', 8; '32000', '32767', 8; '', '', 80; num2str(rate), '30', 8
              '', '', 32};
    for field = fields'
        padded = @(text) [text, blanks(field{3} - numel(text))];
        header = [header, repmat(padded(field{1}), 1, channel_count), padded(field{2})];
    end

    records = permute(reshape(int16(320 * signals), channel_count, rate, []), [2, 1, 3]);
    notes = zeros(60, record_count, 'uint8');
    for second = 0:record_count - 1
        text = [sprintf('+%d', second), char([20, 20, 0])];
        if mod(second, 2) == 0
            text = [text, sprintf('+%d', second), char(20), events{second / 2 + 1}, char(20)];
        end
        notes(1:numel(text), second + 1) = text;
    end
    body = [reshape(typecast(records(:), 'uint8'), [], record_count); notes];
    mpstensor.write_file(file, [uint8(header), body(:)']);
end
