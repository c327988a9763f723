function make_user_files()
    % The files that the README and the recipes speak of, in the current folder.
    [pictures, classes] = striped_images(12, 12);
    for k = 1:12
        put_image(sprintf('photos/%d/%d.jpg', classes(k), k), repmat(pictures(:, :, k), 1, 1, 3));
    end
    put_image('new.jpg', pictures(:, :, 1));

    [E, labels] = rhythm_trials(2, 30, 128);
    save('-v7', 'trials.mat', 'E', 'labels');
    write_edf('recording.edf', reshape(rhythm_trials(2, 20, 256), 4, []), 128);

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
function write_edf(file, signals, rate)
    [channel_count, step_count] = size(signals);
    header = sprintf('%-8d%-80s%-80s%-8s%-8s%-8d%-44s%-8d%-8d%-4d', 0, 'X', 'X', '01.01.20', ...
                     '00.00.00', 256 * (1 + channel_count), '', step_count / rate, 1, ...
                     channel_count);
    fields = {'EEG', 16; '', 80; 'uV', 8; '-100', 8; '100', 8; '-32000', 8; '32000', 8; '', 80
              num2str(rate), 8; '', 32};
    for field = fields'
        padded = [field{1}, blanks(field{2} - numel(field{1}))];
        header = [header, repmat(padded, 1, channel_count)];
    end
    records = permute(reshape(int16(320 * signals), channel_count, rate, []), [2, 1, 3]);
    mpstensor.write_file(file, [uint8(header), typecast(records(:)', 'uint8')]);
end
