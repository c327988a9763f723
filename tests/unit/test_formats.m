function tests = test_formats()
    tests = localfunctions();
end

function bytes = bytes_of(varargin)
    bytes = mpstensor.files.read_file(fixture(varargin{:}));
end

function put_npy(file, description, shape, data)
    header = sprintf('{''descr'': ''%s'', ''fortran_order'': False, ''shape'': (%s), }\n', ...
                     description, shape);
    mpstensor.write_file(file, [147, uint8('NUMPY'), 1, 0, numel(header), 0, uint8(header), data]);
end

function files_load_as_their_own_libraries_read_them()
    check_outside_files();
end

function imread_gives_the_same_pixels_as_the_fast_decoder()
    run = without_decoder();
    for i = 1:8
        image = uint8(255 * rand(20 + i, 31 - i, 1 + 2 * mod(i, 2)));
        put_image(sprintf('set/a/%d.png', i), image);
        put_image(sprintf('set/b/%d.jpg', i), image);
    end
    copyfile(fixture('outside_files', 'turn6_jpg.jpg'), 'set/b');
    read = ['found = {load_images(''set'', ''Size'', [9, 40]), load_images(''set/b/1.jpg''), ' ...
            'load_images(''set'', ''Size'', 14, ''Gray'', true)};'];
    run(['check_outside_files(); ' read ' save(''-binary'', ''slow.file'', ''found'');']);
    eval(read);
    assert(found, load('slow.file').found);
end

function large_photographs_are_turned_upright()
    imwrite(uint8(255 * rand(300, 290, 3)), 'plain.jpg');
    bytes = reshape(mpstensor.files.read_file('plain.jpg'), 1, []);
    image = imread('plain.jpg');
    upright = {image, flip(image, 2), rot90(image, 2), flip(image, 1), ...
               permute(image, [2, 1, 3]), rot90(image, -1), ...
               rot90(permute(image, [2, 1, 3]), 2), rot90(image, 1)};
    for turn = 1:8
        entry = [1, 18, 0, 3, 0, 0, 0, 1, 0, turn, 0, 0];
        exif = [uint8('Exif'), 0, 0, uint8('MM'), 0, 42, 0, 0, 0, 8, 0, 1, entry, 0, 0, 0, 0];
        file = sprintf('turn_%d.jpg', turn);
        mpstensor.write_file(file, [bytes(1:2), 255, 225, 0, numel(exif) + 2, exif, bytes(3:end)]);
        assert(isequal(load_images(file), upright{turn}), 'turn %d is wrong', turn);
    end
end

% The script of release 1 pins the exact values.
function resizing_keeps_a_slope_in_its_place()
    slope = @(height, width) ((1:height)' - 0.5) / height + 2 * ((1:width) - 0.5) / width;
    for sizes = [12, 15; 40, 70; 90, 10]'
        errors = mpstensor.resize_image(slope(40, 30), sizes') - slope(sizes(1), sizes(2));
        assert(max(max(abs(errors(5:end - 4, 5:end - 4)))) < 0.01);
    end
end

function deep_images_keep_their_values_and_class()
    expected = load(fixture('awkward', 'expected.mat'));
    for name = {'dim16.png', 'signed.tif', 'floats.tif'}
        [~] = mkdir(['set' name{1} '/a']);
        copyfile(fixture('awkward', name{1}), ['set' name{1} '/a']);
        assert(load_tensors(fixture('awkward', name{1})).X, expected.(name{1}(1:end - 4)));
        assert(load_images(['set' name{1}]), expected.(name{1}(1:end - 4)));
    end
    copyfile(fixture('awkward', 'turned.jpg'), 'setdim16.png/a');
    assert_warns(@() load_images('setdim16.png', 'Size', 4), 'mixedDepths', 'uint8.*uint16');
end

function labels_and_parts_come_with_the_arrays()
    data = load_tensors(fixture('awkward', 'split.npz'));
    assert(data.labels, load(fixture('awkward', 'expected.mat')).split_labels);
    assert(data.is_test, (1:9)' > 6);
    assert(load_tensors(fixture('outside_files', 'named.npz')).labels, {'été'; 'cat'; '猫'});
    assert(load_tensors(fixture('outside_files', 'one_hot.npz')).labels, [2; 0; 1]);

    images = fixture('awkward', 'digits-images-idx3-ubyte.gz');
    assert(isempty(load_tensors(images).labels));
    digits = load_tensors(images, 'Labels', strrep(images, 'images-idx3', 'labels-idx1'));
    assert(size(digits.labels), [9, 1]);

    % The four files of MNIST, here with one pair not gzipped.
    mkdir('mnist');
    for name = {'images-idx3-ubyte', 'labels-idx1-ubyte'}
        copyfile(fixture('awkward', ['digits-' name{1} '.gz']), ['mnist/train-' name{1} '.gz']);
        stream = fopen(['mnist/train-' name{1} '.gz'], 'rbz');
        mpstensor.write_file(['mnist/t10k-' name{1}], fread(stream, Inf, '*uint8'));
        fclose(stream);
    end
    data = load_tensors('mnist');
    assert({data.X, data.labels}, {repmat(digits.X, 1, 1, 2), repmat(digits.labels, 2, 1)});
    assert(data.is_test, (1:18)' > 9);
end

function a_text_file_of_labels_may_come_from_any_editor()
    put_npy('X.npy', '|u1', '3, 2', uint8(1:6));
    lines = sprintf('cat\ndog\nbig cat');
    wide = [255, 254, reshape([double(lines); zeros(size(lines))], 1, [])];
    for text = {lines, [strrep(lines, newline(), sprintf('\r\n')), sprintf('\r\n\r\n')], ...
                strrep(lines, newline(), char(13)), [char([239, 187, 191]), lines], uint8(wide)}
        mpstensor.write_file('labels.txt', text{1});
        assert(load_tensors('X.npy', 'Labels', 'labels.txt').labels, {'cat'; 'dog'; 'big cat'});
    end
    mpstensor.write_file('labels.txt', sprintf('name\n%s', lines));
    assert_refused(@() load_tensors('X.npy', 'Labels', 'labels.txt'), 'labelCount', '4 labels');
    for gap = sprintf(',;\t ')
        mpstensor.write_file('labels.txt', sprintf(['%d.png' gap 'cat\n'], 1:3));
        assert(load_tensors('X.npy', 'Labels', 'labels.txt').labels, repmat({'cat'}, 3, 1));
    end
end

function the_count_of_labels_shows_where_the_samples_lie()
    fea = rand(12, 5);
    gnd = mod((1:12)', 3);
    mpstensor.write_file('faces.mat', struct('fea', fea, 'gnd', gnd));
    data = load_tensors('faces.mat');
    assert({data.X, data.labels}, {fea', gnd});
    assert_same_model(mps_train(tensor_source('faces.mat')), mps_train(fea'), 1e-10);
    assert_same_model(mps_train(tensor_source('faces.mat'), 'SampleDim', 1), mps_train(fea'), ...
                      1e-10);
    [~, F] = ttpca_train(tensor_source('faces.mat'));
    assert(size(F, 1), 12);

    mpstensor.write_file('square.mat', struct('fea', rand(12), 'gnd', gnd));
    assert_refused(@() load_tensors('square.mat'), 'ambiguousData', 'SampleDim');
    assert_refused(@() mps_train(tensor_source('square.mat')), 'ambiguousData', 'SampleDim');
    assert(mps_train(tensor_source('square.mat', 'SampleDim', 1)).sample_count, 12);
end

function a_source_reads_every_format()
    expected = load(fixture('awkward', 'expected.mat'));
    assert_same_model(mps_train(tensor_source(fixture('awkward', 'samples.npy'))), ...
                      mps_train(expected.samples), 1e-9);
    source = tensor_source(fixture('awkward', 'parts', 'train'));
    data = load_tensors(fixture('awkward', 'parts', 'train'));
    assert_same_model(mps_train(source), mps_train(data.X), 1e-9);
    assert(quiet_fit(source).classes, {'cat'; 'dog'});
end

function an_archive_loads_as_its_folder()
    packed = load_tensors(fixture('outside_files', 'parts.zip'));
    loose = load_tensors(fixture('awkward', 'parts'));
    assert(rmfield(packed, 'files'), rmfield(loose, 'files'));
    assert(packed.files{1}, fixture('outside_files', 'parts.zip', 'parts', 'train', 'cat', ...
                                    '1.png'));
end

function no_header_is_trusted()
    assert_refused(@() load_tensors(fixture('outside_files', 'pickled.npy')), 'badFile', ...
                   'pickled.npy.*pickled');
    assert_refused(@() load_tensors(fixture('outside_files', 'escapes.zip')), 'badFile', ...
                   'escapes.zip.*outside');
    assert(~isfile(fullfile(tempdir(), 'escaped.png')));
    for file = {fixture('outside_files', 'parts.zip'), fixture('awkward', 'split.npz'), ...
                fixture('awkward', 'volume.nii.gz')}
        assert_refused(@() load_tensors(file{1}, 'MaxBytes', 400), 'tooLarge', 'swell.*MaxBytes');
    end

    put_npy('huge.npy', '<f8', '100000, 100000, 1000', uint8(1:8));
    assert_refused(@() load_tensors('huge.npy'), 'badFile', 'huge.npy.*claims');
    mpstensor.write_file('huge-idx3-ubyte', uint8([0, 0, 8, 3, repmat([0, 1, 0, 0], 1, 3)]));
    assert_refused(@() load_tensors('huge-idx3-ubyte'), 'badFile', 'huge-idx3.*claims');

    % One changed byte among the numbers, which only a checksum can show.
    bytes = bytes_of('outside_files', 'named.npz');
    bytes(250) = bitxor(bytes(250), 1);
    mpstensor.write_file('changed.npz', bytes);
    assert_refused(@() load_tensors('changed.npz'), 'badFile', 'changed.npz.*damaged');
    bytes = bytes_of('awkward', 'volume.nii.gz');
    bytes(end - 5) = bitxor(bytes(end - 5), 1);
    mpstensor.write_file('changed.nii.gz', bytes);
    assert_refused(@() load_tensors('changed.nii.gz'), 'badFile', 'changed.nii.gz.*damaged');
end

% A cut file must be refused. One with changed bytes may still be a file, but any error must be
% ours.
function fuzz(rounds)
    files = {'awkward/samples.npy', 'awkward/split.npz', 'awkward/volume.nii.gz', ...
             'awkward/digits-images-idx3-ubyte.gz', 'awkward/few_levels.pgm', ...
             'awkward/floats.tif', ...
             'awkward/turned.jpg', 'awkward/palette.png', 'outside_files/named.npz', ...
             'outside_files/series.nii', 'outside_files/parts.zip', ...
             'outside_files/tiled_f4.tif', ...
             'outside_files/stack_i2.tif', 'outside_files/moving.gif', 'outside_files/f2_C.npy'};
    warning('error', 'mpstensor:badImage', 'local');
    for file = files
        bytes = bytes_of(file{1});
        name = mpstensor.files.last_name(file{1});
        for round = 1:rounds
            mpstensor.write_file(name, bytes(1:floor(0.7 * rand() * end)));
            assert_refused(@() load_tensors(name), 'badFile|badImage', name);

            changed = bytes;
            places = 1 + mod(randi([-120, 200], 1, randi(3)), numel(bytes));
            changed(places) = randi([0, 255], size(places));
            mpstensor.write_file(name, changed);
            try
                quietly(@load_tensors, name);
            catch failure
                assert(strncmp(failure.identifier, 'mpstensor:', 10) && ...
                       ~isempty(strfind(failure.message, name)), '%s, bytes %s = %s: [%s] %s', ...
                       name, ...
                       mat2str(places), mat2str(changed(places)'), failure.identifier, ...
                       failure.message);
            end
        end
    end
end

function damaged_files_give_errors_that_name_them()
    fuzz(6);
end

function many_damaged_files_give_errors_that_name_them()
    slow();
    fuzz(60);
end
