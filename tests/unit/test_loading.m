function tests = test_loading()
    tests = localfunctions();
end

% Twelve pictures in two class folders, dark ones first.
function [files, X] = put_set(folder, side)
    rand('state', 1);
    X = uint8(20 * rand(side, side, 12) + reshape(repelem([10, 150], 6), 1, 1, []));
    names = repelem({'dark', 'light'}, 6);
    files = cell(12, 1);
    for k = 1:12
        files{k} = fullfile(pwd(), folder, names{k}, sprintf('%d.png', k));
        put_image(files{k}, X(:, :, k));
    end
end

function damage(file)
    bytes = mpstensor.files.read_file(file);
    mpstensor.write_file(file, bytes(1:floor(end / 2)));
end

function fit = plain_fit(varargin)
    fit = quiet_fit(varargin{:}, 'Classifier', 'knn', 'K', 1, 'Distance', 'euclidean', ...
                    'Features', 4, 'Epsilon', 0.9, 'Center', false);
end

function assert_noted(notes, pattern)
    assert(iscellstr(notes) && any(~cellfun('isempty', regexp(notes, pattern, 'once'))), ...
           'no note matches %s', pattern);
end

% The result of a call that must warn once, and name the files.
function result = skipping(names, varargin)
    [result, printed] = quietly(varargin{:}, 'BadFiles', 'skip');
    assert(numel(regexp(printed, '^warning: (?!called from)', 'lineanchors')), 1, printed);
    assert_warns(@() feval(varargin{:}, 'BadFiles', 'skip'), 'badFile', 'left out');
    assert(all(cellfun(@(name) ~isempty(strfind(printed, name)), names)));
end

%% Notes

function notes_say_what_was_decided()
    put_set('set/train', 8);
    put_set('set/test', 8);
    put_image('set/train/dark/13.png', zeros(9, 9, 'uint8'));
    put_image('set/train/dark/14.png', repmat(uint16(7000 * (1:8)), 8, 1));
    mpstensor.write_file('set/readme.md', 'words');
    notes = load_tensors('set', 'Size', 8).notes;
    for pattern = {'labels are the names of the folders', 'grey at 8x8; 1 were resized', ...
                   '12 of the 26 samples are in a validation or a test part', ...
                   'not taken as samples: readme.md', 'scaled from 8 bits to 16 \(25 files\)'}
        assert_noted(notes, pattern{1});
    end
    assert(load_tensors('set', 'Size', 8).notes, notes);
end

function a_warning_of_the_loader_is_a_note_too()
    put_set('set', 8);
    put_image('set/loose.png', zeros(8, 'uint8'));
    assert_noted(quietly(@load_tensors, 'set').notes, 'outside the class folders.*loose.png');
end

function a_file_that_is_read_twice_warns_once()
    put_set('set', 8);
    imwrite(uint8(magic(8)), gray(256), 'set/dark/open.gif');
    bytes = mpstensor.files.read_file('set/dark/open.gif');
    mpstensor.write_file('set/dark/open.gif', bytes(1:end - 1));
    [~, printed] = quietly(@load_tensors, 'set');
    assert(numel(strfind(printed, 'open.gif has no end mark')), 1);
end

function a_failed_load_leaves_no_notes_behind()
    files = put_set('set', 8);
    damage(files{3});
    assert_refused(@() load_tensors('set'), 'badFile', '3.png');
    assert(numel(load_tensors(files{1}).notes), 1);
end

function fits_and_results_keep_the_notes_and_print_them()
    put_set('set', 8);
    data = load_tensors('set', 'Size', 4);
    for fit = {plain_fit('set', 'Size', 4), plain_fit(data), ...
               plain_fit(tensor_source('set', 'Size', 4)), tensor_compact(plain_fit(data)), ...
               tensor_crossval(data, 'Classifier', 'lda', 'Folds', 2, 'Verbose', false), ...
               quietly(@tensor_evaluate, plain_fit(data), 'set')}
        assert(fit{1}.notes, data.notes);
        assert(~isempty(regexp(tensor_summary(fit{1}), 'note +the images were read in grey')));
    end
    assert(plain_fit(data.X, data.labels).notes, cell(0, 1));
end

%% Damaged files

function skipping_gives_the_set_without_the_damaged_files()
    [files, X] = put_set('set', 8);
    damage(files{1});
    mpstensor.write_file(files{8}, '');
    names = {'dark/1.png', 'light/8.png'};
    good = [2:7, 9:12];

    data = skipping(names, @load_tensors, 'set');
    assert({data.X, data.files, data.skipped.files}, {X(:, :, good), files(good), files([1, 8])});
    assert(data.labels, repelem({'dark'; 'light'}, 5));
    assert_noted(data.notes, 'left out: dark/1.png, light/8.png');
    assert(skipping(names, @load_images, 'set'), data.X);
    source = skipping(names, @tensor_source, 'set');
    assert({source.read(1), source.read_labels()}, {data.X, data.labels});

    fit = skipping(names, @plain_fit, 'set');
    assert(skipping(names, @tensor_predict, fit, 'set'), data.labels);
    assert(skipping(names, @tensor_predict, fit, files), data.labels);
    assert(size(skipping(names, @tensor_novelty, fit, 'set')), [10, 1]);
    assert_refused(@() tensor_predict(fit, 'set'), 'badFile', '1.png');
    assert_refused(@() load_tensors(files([1, 8]), 'BadFiles', 'skip'), 'badFile', '1.png');
    assert_refused(@() load_tensors('set', 'BadFiles', 'ignore'), 'option', 'skip');
end

function labels_stay_with_their_files_when_one_is_skipped()
    for k = 1:8
        put_image(sprintf('flat/%d.png', k), uint8(20 * k + magic(4)));
    end
    damage('flat/3.png');
    labels = [1; 1; 1; 2; 2; 1; 2; 2];
    good = [1, 2, 4:8];
    rows = [8:-1:1; labels(end:-1:1)'];
    mpstensor.write_file('named.csv', ['file,label', sprintf('\n%d.png,%d', rows)]);
    mpstensor.write_file('listed.txt', sprintf('%d\n', labels));
    for table = {'named.csv', 'listed.txt'}
        assert(skipping({'3.png'}, @load_tensors, 'flat', 'Labels', table{1}).labels, labels(good));
        source = skipping({'3.png'}, @tensor_source, 'flat', 'Labels', table{1});
        assert(source.read_labels(), labels(good));
    end

    % Those given as an argument, for every file.
    data = skipping({'3.png'}, @load_tensors, 'flat');
    source = skipping({'3.png'}, @tensor_source, 'flat');
    for samples = {'flat', data, source}
        fit = quietly(@plain_fit, samples{1}, labels, 'Groups', mod(1:8, 4), 'BadFiles', 'skip');
        assert(tensor_predict(fit, data.X), labels(good));
        result = quietly(@tensor_evaluate, fit, samples{1}, labels, 'BadFiles', 'skip');
        assert([result.accuracy, numel(result.labels)], [100, 7]);
    end
end

function damaged_files_of_every_family_can_be_skipped()
    rows = 'u,v,w\n5,2,7\n3,4,1\n4,"1",9.5';
    writers = {'nii', @(file) put_nifti(file, rand(4, 4, 4), eye(3))
               'wav', @(file) audiowrite(file, rand(400, 1) - 0.5, 8000)
               'mat', @(file) mpstensor.write_file(file, struct('X', rand(9)))
               'bmp', @(file) imwrite(rand(30), file)
               'csv', @(file) mpstensor.write_file(file, sprintf(rows))};
    for writer = writers'
        [ending, write] = writer{:};
        for name = {'a/1', 'a/2', 'b/3', 'b/4'}
            [~] = mkdir(fullfile(ending, name{1}(1)));
            write(fullfile(ending, [name{1} '.' ending]));
        end
        damage(fullfile(ending, ['a/2.' ending]));
        assert(skipping({['2.' ending]}, @load_tensors, ending).labels, {'a'; 'b'; 'b'});
    end
end

function a_source_skips_only_what_it_cannot_read()
    X = rand(2, 3, 4);
    cellfun(@(file) mpstensor.write_file(file, struct('X', X)), {'1.dat', '2.dat', '3.dat'});
    damage('2.dat');
    source = skipping({'2.dat'}, @tensor_source, '*.dat');
    assert({source.batch_count, source.read(2)}, {2, X});
end

%% A file is read the same, alone or among others

function a_dark_picture_of_16_bits_keeps_its_label()
    [files, X] = put_set('set', 8);
    put_image('dark.png', 257 * uint16(X(:, :, 1)) + 9);
    put_image('wide.png', repmat(uint16(8000 * (1:8)), 8, 1));
    put_image('boxed.png', uint16(X(:, :, 12)));
    labels = repelem({'dark'; 'light'}, 6);
    for fit = {plain_fit('set'), plain_fit(X, labels), plain_fit(double(X) / 255, labels)}
        for others = {{}, {'wide.png'}, files(7), {'boxed.png'}}
            assert(quietly(@tensor_predict, fit{1}, [{'dark.png'}, others{1}])(1), {'dark'});
            assert(quietly(@tensor_predict, fit{1}, [{'boxed.png'}, others{1}])(1), {'light'});
        end
    end

    assert_warns(@() tensor_predict(plain_fit('set'), 'boxed.png'), 'mixedDepths', 'boxed.png');
    put_image('flat/1.png', repmat(uint16(8000 * (1:8)), 8, 1));
    put_image('flat/2.png', uint16(X(:, :, 12)));
    assert(load_images('flat')(:, :, 2), ones(8, 'uint8'));

    deep = plain_fit(257 * uint16(X), labels);
    for others = {{}, {'wide.png'}, {'dark.png'}}
        assert(quietly(@tensor_predict, deep, [files(12), others{1}])(1), {'light'});
    end
end

%% Resizing

function a_flat_picture_stays_flat()
    rand('state', 1);
    for trial = 1:20
        [old, new] = deal(randi(120, 1, 3), randi(70, 1, 3));
        resized = mpstensor.resize_image(200 * ones(old(1), old(2), 1 + mod(old(3), 7)), ...
                                         [new(1:2), 1 + mod(new(3), 7)]);
        assert(max(abs(resized(:) - 200)) < 1e-10);
    end
    for file = {'flat.png', 'flat.bmp'}
        imwrite(200 * ones(100, 'uint8'), file{1});
        assert(load_tensors(file{1}, 'Size', 64).X, 200 * ones(64, 'uint8'));
    end
end

function a_fit_of_format_three_resizes_files_as_it_did_its_own()
    saved = load(fixture('resizing_fit_format_3.mat'));
    for ending = {'png', 'bmp'}
        paths = arrayfun(@(k) {sprintf('%d.%s', k, ending{1})}, 1:12);
        arrayfun(@(k) imwrite(saved.images(:, :, k), paths{k}), 1:12);
        for fit = {saved.fit, tensor_compact(saved.fit)}
            [~, scores] = tensor_predict(fit{1}, paths);
            assert(log(scores), log(saved.scores), 1e-6);
        end
    end
end
