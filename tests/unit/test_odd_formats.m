function tests = test_odd_formats()
    tests = localfunctions();
end

function assert_noted(path, varargin)
    notes = strjoin(load_tensors(path).notes', newline());
    for pattern = varargin
        assert(~isempty(regexp(notes, pattern{1}, 'once')), 'no "%s" in: %s', pattern{1}, notes);
    end
end

%% Pictures and scans

function odd_tiff_and_gzip_files_are_right_or_refused()
    check_odd_files();
end

function so_they_are_without_the_libraries()
    run = without_decoder();
    [~] = unlink('package/mpstensor_tiff.mex');
    [~] = unlink('package/mpstensor_inflate.mex');
    run('check_odd_files();');
end

function a_jpeg_whose_pixels_end_early_is_doubted()
    imwrite(uint8(255 * rand(16)), 'a.jpg');
    bytes = mpstensor.files.read_file('a.jpg');
    mpstensor.write_file('b.jpg', [bytes(1:end - 2); repmat(7, 40, 1); bytes(end - 1:end)]);
    assert_warns(@() load_tensors('b.jpg'), 'badImage', 'b.jpg.*damaged');
    assert(quietly(@load_tensors, 'b.jpg').X, imread('a.jpg'));
end

function decisions_about_pictures_are_noted()
    assert_noted(fixture('odd_files', 'pyramid.tif'), 'thumbnails.*pyramid.tif');
    assert_noted(fixture('odd_files', 'premultiplied.tif'), 'over white');
    assert_noted(fixture('odd_files', 'not_premultiplied.tif'), 'alpha channel was left out');
    assert_noted(fixture('odd_files', 'animated.png'), 'first frame');
    assert_noted(fixture('odd_files', 'turned_second.tif'), 'upright');
    assert_noted(fixture('awkward', 'turned.jpg'), 'upright');
    assert_noted(fixture('awkward', 'third', 'byte_palette.tif'), 'palette');
    assert_noted(fixture('awkward', 'few_levels.pgm'), 'spread');
    assert_noted(awkward('hyperstack.tif'), '2 channels');
end

%% Sounds

% A file of each kind, as a name and bytes. Some truly end in digital silence.
function [names, contents] = whole_sounds()
    wave = (rand(5001, 2) - 0.5) / 2;
    names = strcat('a.', {'wav', 'aiff', 'au', 'w64', 'rf64', 'caf', 'voc', 'flac', 'ogg'});
    cellfun(@(name) audiowrite(name, wave, 8000), names);
    audiowrite('odd.w64', wave(:, 1), 8000, 'BitsPerSample', 24);
    audiowrite('odd.wav', wave(:, 1), 8000, 'BitsPerSample', 24);
    audiowrite('silent.flac', [wave; zeros(9000, 2)], 8000);
    audiowrite('wide.flac', [wave; zeros(9000, 2)], 8000, 'BitsPerSample', 24);
    names = [names, {'odd.w64', 'odd.wav', 'silent.flac', 'wide.flac'}];
    for name = {'tone.mp3', 'silent_end.mp3', 'sphere.wav', 'rifx.wav'}
        copyfile(fixture('odd_files', name{1}), '.');
        names(end + 1) = name;
    end

    put_changed('no_checksum.flac', 'silent.flac', 27:42, 0);
    tag = [uint8('ID3')'; 3; 0; 0; 0; 0; 64; 0; zeros(8192, 1)];
    mpstensor.write_file('tagged.mp3', [tag; mpstensor.files.read_file('silent_end.mp3')]);
    names = [names, {'no_checksum.flac', 'tagged.mp3'}];
    contents = cellfun(@mpstensor.files.read_file, names, 'UniformOutput', false);
end

function put_changed(file, original, places, values)
    bytes = mpstensor.files.read_file(original);
    bytes(places) = values;
    mpstensor.write_file(file, bytes);
end

function X = read_sound(file)
    format = mpstensor.internal.plugin('formats', 'audio');
    X = format.read(file, []).X;
end

function whole_and_streamed_sounds_are_as_audioread_has_them()
    names = whole_sounds();
    put_changed('stream.wav', 'a.wav', [5:8, 41:44], 255);
    put_changed('sox.wav', 'a.wav', [5:8, 41:44], [36, 240, 255, 127, 0, 240, 255, 127]);
    put_changed('stream.au', 'a.au', 9:12, 255);
    put_changed('stream.w64', 'a.w64', 17:24, 255);
    total = uint32(numel(fileread('a.wav')));
    put_changed('miscounted.wav', 'a.wav', [5:8, 41:44], typecast([total + 36, total], 'uint8'));
    for name = [names, {'stream.wav', 'sox.wav', 'stream.au', 'stream.w64', 'miscounted.wav'}]
        assert(isequal(read_sound(name{1}), audioread(name{1})'), '%s is misread', name{1});
    end
end

function a_cut_sound_of_any_kind_is_refused()
    assert_refused(@() load_tensors(fixture('awkward', 'third', 'cut.flac')), 'badFile', ...
                   'cut.flac.*cut short');
    [names, contents] = whole_sounds();
    for i = 1:numel(names)
        count = numel(contents{i});
        lengths = [5, 20, round(count * [0.5, 0.7, 0.95]), count - 10];
        if any(strcmp(names{i}, {'silent.flac', 'wide.flac', 'no_checksum.flac'}))
            lengths(end) = []; % only silence would be lost, and the same put in its place
        end
        for kept = lengths
            cut = sprintf('%d_%s', kept, names{i});
            mpstensor.write_file(cut, contents{i}(1:kept));
            assert_refused(@() read_sound(cut), 'badFile', [cut '.*(cut short|empty)']);
        end
    end
end

function an_empty_sound_says_so()
    audiowrite('a.wav', zeros(9, 1), 8000);
    header = mpstensor.files.read_file('a.wav', 44);
    header([5, 41]) = [36, 0];
    for bytes = {header, zeros(0, 1, 'uint8')}
        mpstensor.write_file('a.wav', bytes{1});
        assert_refused(@() load_tensors('a.wav'), 'badFile', 'a.wav.*empty');
    end
end

function an_ogg_file_cut_between_pages_is_doubted()
    audiowrite('a.ogg', rand(40000, 1) - 0.5, 8000);
    bytes = fileread('a.ogg');
    mpstensor.write_file('a.ogg', uint8(bytes(1:strfind(bytes, 'OggS')(end) - 1)));
    assert_warns(@() load_tensors('a.ogg'), 'badSound', 'a.ogg.*cut short');
end

function decisions_about_sounds_are_noted()
    mkdir('s');
    audiowrite('s/1.wav', zeros(800, 1), 8000);
    audiowrite('s/2.wav', zeros(800, 1), 8000);
    audiowrite('s/3.wav', zeros(1600, 2), 16000);
    assert_noted('s', 'resampled to 8000 Hz: \S*3.wav', '2 channels were brought to 1: \S*3.wav');
end

%% Archives, and formats that are not read

function a_zip_has_its_true_names()
    assert(sort(load_tensors(fixture('odd_files', 'unicode.zip')).labels), ...
           sort({'猫'; '犬'; 'new'}));
    assert_refused(@() load_tensors(fixture('odd_files', 'unicode_escapes.zip')), 'badFile', ...
                   'outside');
end

% What the lines in the refusal of a path give.
function X = follow_advice(path, kind, first_words, file)
    assert_refused(@() load_tensors(path), 'badFile', kind);
    eval(regexp(lasterr(), [first_words '.*'], 'match', 'once'));
end

function envi_is_named_with_lines_that_read_it()
    cube = load(fixture('odd_files', 'expected.mat')).cube;
    for layout = {'bsq', 'bil', 'bip'}
        folder = fixture('odd_files', layout{1});
        for path = [{folder}; mpstensor.list_files(folder, '^cube', 0)]'
            assert(follow_advice(path{1}, 'ENVI', 'f = fopen', ''), cube);
        end
    end

    mpstensor.write_file('table.dat', sprintf('1 2 3\n4 5 6\n'));
    alone = load_tensors('table.dat', 'LabelVariable', 'none').X;
    mpstensor.write_file('table.hdr', 'of some other program');
    assert(load_tensors('table.dat', 'LabelVariable', 'none').X, alone);
end

function edf_is_named_with_lines_that_read_it()
    signals = load(fixture('odd_files', 'expected.mat')).signals;
    for ending = {'edf', 'bdf'}
        file = fixture('odd_files', ending{1}, ['a.' ending{1}]);
        for path = {file, fileparts(file)}
            assert_refused(@() load_tensors(path{1}), 'badFile', 'EDF, BDF.*mexSLOAD');
        end
        if exist('mexSLOAD', 'file')
            assert(follow_advice(file, 'EDF', '\[signal', file), reshape(signals, 2, 8, 3), 0.02);
        end
    end
end

%% Arrays

function decisions_about_arrays_are_noted()
    mpstensor.write_file('a.mat', struct('fea', rand(6, 4), 'gnd', [1; 1; 1; 2; 2; 2], ...
                                         'is_test', (1:6) > 4, 'groups', 1:6));
    assert_noted('a.mat', 'fea was taken as the samples', 'gnd was taken as the labels', ...
                 'dimension 1', 'is_test marks', 'as the groups');
    assert_noted(fixture('awkward', 'split.npz'), 'x_test.*test set');
    assert_noted(awkward('with_notes.npz'), 'left out');
end

function guessed_labels_are_a_warning()
    mpstensor.write_file('a.mat', struct('X', rand(4, 6), 'session', [1, 1, 1, 2, 2, 2]));
    assert_warns(@() load_tensors('a.mat'), 'guessedLabels', 'session.*LabelVariable');
    assert_warns(@() tensor_source('a.mat').read_labels(), 'guessedLabels', 'session');
    assert(any(~cellfun('isempty', strfind(quietly(@load_tensors, 'a.mat').notes, 'session'))));
    assert(load_tensors('a.mat', 'LabelVariable', 'session').labels, [1; 1; 1; 2; 2; 2]);
end
