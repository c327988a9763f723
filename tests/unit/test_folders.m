function tests = test_folders()
    tests = localfunctions();
end

function put_stripes(folder, count, varargin)
    [X, labels] = striped_images(24, count);
    names = {'lying', 'standing'};
    for k = 1:count
        image = X(:, :, k);
        if ~isempty(varargin)
            image = repmat(mpstensor.resize_image(image, 70 + randi(30, 1, 2)), 1, 1, 3);
        end
        put_image(sprintf('%s/%s/%d.png', folder, names{labels(k)}, k), image);
    end
end

function two_lines_are_the_whole_job()
    put_stripes('photos', 24, 'in colour, of mixed sizes');
    fit = quiet_fit('photos');
    assert(~isempty(regexp(tensor_summary(fit), 'colour at 6\dx6\d; 24 were resized', 'once')));

    put_stripes('new', 6);
    assert(tensor_predict(fit, 'new/standing/1.png'), {'standing'});
    assert(tensor_predict(fit, {'new/lying/2.png', 'new/standing/3.png'}), {'lying'; 'standing'});
    [predicted, scores, files] = tensor_predict(fit, 'new');
    assert(predicted, regexp(files, 'lying|standing', 'match', 'once'));
    assert(size(scores), [6, 2]);
    assert_warns(@() load_tensors('photos'), 'resized', '24 were resized');
end

function a_split_folder_gives_its_real_classes()
    data = load_tensors(fixture('awkward', 'parts'));
    assert({data.labels, data.is_test}, {repmat({'cat'; 'cat'; 'dog'; 'dog'}, 2, 1), (1:8)' > 4});
    [X, labels, ~, is_test] = load_images(fixture('awkward', 'parts'));
    assert({X, labels, is_test}, {data.X, data.labels, data.is_test});

    put_stripes('set/Training', 8);
    put_stripes('set/val/images', 2);
    put_stripes('set/seg_test/seg_test', 4);
    fit = quiet_fit('set');
    assert({fit.classes, fit.validation.sample_count}, {{'lying'; 'standing'}, 8});
    assert(~isempty(strfind(tensor_summary(fit), 'training part alone; 6 test')));
    assert(numel(tensor_crossval('set', 'Folds', 2, 'Classifier', 'lda').predicted), 8);
end

function each_name_is_matched_by_itself()
    match = @mpstensor.internal.match_names;
    assert(match({'a.PNG'; 'png.txt'; 'b.png'}, '\.png$'), [true; false; true]);
    assert(match({'ab'; 'cd'}, 'b[^x]c'), [false; false]);
    assert(match({['a.png' newline() 'b']; 'c.png'}, '\.png$'), [false; true]);
end

function a_class_may_be_called_train()
    for name = {'car', 'train', 'test tube'}
        put_image(['things/' name{1} '/1.png'], rand(4));
    end
    data = load_tensors('things');
    assert({data.labels, data.is_test}, {{'car'; 'test tube'; 'train'}, false(3, 1)});
end

function parts_go_by_many_names()
    for names = {'trainval', 'train', 'val'; 'test', 'holdout', 'test'}
        folder = [names{:}];
        put_stripes([folder '/' names{1}], 4);
        put_stripes([folder '/' names{2}], 2);
        data = load_tensors(folder);
        assert(unique(data.labels), {'lying'; 'standing'});
        assert(data.is_test, (1:6)' > 4 | strcmp(names{1}, 'val'));
    end
    assert_refused(@() tensor_fit('valtest'), 'emptyData', 'all 6 samples');

    put_stripes('set/train', 4);
    put_stripes('set/unseen', 2);
    assert_warns(@() load_tensors('set'), 'ambiguousData', 'train is taken as a class');
end

function a_wrapper_is_neither_a_clip_nor_a_class()
    for file = {'set/cat/images', 'set/dog/dog', 'bare/train/images', 'bare/test/images'}
        put_image([file{1} '/1.png'], rand(4));
        put_image([file{1} '/2.png'], rand(4));
    end
    data = load_tensors('set');
    assert({data.labels, data.groups}, {{'cat'; 'cat'; 'dog'; 'dog'}, cell(0, 1)});
    data = load_tensors('bare');
    assert({size(data.X), data.labels, data.is_test}, {[4, 4, 4], [], (1:4)' > 2});
end

function no_depth_of_folders_loses_a_file()
    put_stripes('set', 4);
    put_image('set/lying/a/b/c/d/e/f/g/h/deep.png', rand(24));
    assert(numel(load_tensors('set').files), 5);
    put_image(['set/lying/' repmat('a/', 1, 21) 'deep.png'], rand(24));
    assert_refused(@() load_tensors('set'), 'ambiguousData', '20 folders deep');
end

function numbered_stacks_are_no_frames()
    for file = {'ill/anna/1', 'ill/anna/2', 'well/anna/1', 'well/anna/2'}
        [~] = mkdir(fileparts(['scans/' file{1}]));
        imwrite(uint8(255 * rand(4, 5, 1, 3)), ['scans/' file{1} '.tif']);
    end
    data = load_tensors('scans');
    assert({size(data.X), data.groups}, {[4, 5, 3, 4], repmat({'anna'}, 4, 1)});
end

function a_clip_is_one_sample()
    clips = load_tensors(fixture('awkward', 'clips'));
    frames = load_tensors(fixture('awkward', 'clips'), 'Clips', false);
    assert(clips.labels, {'run'; 'run'; 'walk'; 'walk'});
    assert(clips.X(:, :, 3, 2), imread(fixture('awkward', 'clips', 'run', 'clip2', 'frame10.png')));
    assert(frames.X(:), clips.X(:));
    assert(frames.groups, clips.groups(repelem(1:4, 3)));
    assert(numel(unique(clips.groups)), 4);
    assert(tensor_source(fixture('awkward', 'clips')).groups, frames.groups);
end

function clips_of_unequal_length_go_straight_in()
    for k = 1:10
        for frame = 1:3 + mod(k, 4)
            image = rand(8, 10) / 2;
            image(1 + 4 * mod(k, 2) + (0:3), :) = 1 - rand(4, 10) / 4;
            put_image(sprintf('clips/%d/take%d/%d.png', mod(k, 2), k, frame), image);
        end
    end
    data = load_tensors('clips');
    assert(iscell(data.X) && isequal(size(data.X{1}), [8, 10, 5]));
    fit = quiet_fit(data.X, data.labels);
    assert(tensor_predict(fit, data.X), data.labels);
    assert(tensor_predict(fit, 'clips'), data.labels);
    fit = quiet_fit('clips');
    assert(tensor_predict(fit, 'clips'), data.labels);
    assert(tensor_predict(fit, 'clips/1/take3'), {'1'});
    assert(tensor_predict(fit, 'clips/0'), repmat({'0'}, 5, 1));

    % Each file of several pages is a clip of its own.
    mkdir('stacks');
    imwrite(permute(data.X{1}, [1, 2, 4, 3]), 'stacks/1.tif');
    imwrite(permute(data.X{end}, [1, 2, 4, 3]), 'stacks/2.tif');
    assert(tensor_predict(fit, 'stacks'), {'0'; '1'});
end

function people_below_the_classes_are_groups()
    for file = {'sad/anna/front', 'sad/anna/side', 'sad/ben/front', 'glad/anna/front', 'glad/ben/a'}
        put_image(['faces/' file{1} '.png'], rand(4));
    end
    assert(load_tensors('faces').groups, {'anna'; 'ben'; 'anna'; 'anna'; 'ben'});
end

function loose_images_are_counted_and_named()
    put_stripes('set', 4);
    put_image('set/stray.png', rand(24));
    for load = {@load_images, @load_tensors}
        assert_warns(@() load{1}('set'), 'looseFiles', '^1 files.*stray.png');
    end
end

function volumes_and_arrays_lie_in_class_folders_too()
    for name = {'a/1', 'a/2', 'b/1'}
        [~] = mkdir(['scans/' name{1}(1)]);
        copyfile(fixture('awkward', 'volume.nii.gz'), ['scans/' name{1} '.nii.gz']);
        mpstensor.write_file(['arrays/' name{1} '.mat'], struct('trial', rand(3, 5) + name{1}(1)));
    end
    assert(size(load_tensors('scans').X), [8, 12, 5, 3]);
    assert(tensor_predict(quiet_fit('arrays'), {'arrays/b/1.mat', 'arrays/a/2.mat'}), {'b'; 'a'});
end

function a_file_is_converted_and_a_doubtful_array_gets_a_warning()
    [X, labels] = striped_images(12, 20);
    fit = quiet_fit(X, labels);
    put_image('new/colour.png', repmat(mpstensor.resize_image(X(:, :, 1), [24, 24]), 1, 1, 3));
    assert(tensor_predict(fit, 'new/colour.png'), labels(1));
    assert_warns(@() tensor_predict(fit, X(:, :, [1, 1, 1])), 'colourOrGrey', 'three grey');
    assert(tensor_predict(fit, X(:, :, 1:3), 'SampleDim', 3), labels(1:3));
    assert_warns(@() tensor_predict(fit, im2double(X)), 'valueRange', 'far from the range');
    assert_warns(@() tensor_predict(fit, 257 * uint16(X)), 'valueRange', 'far from the range');

    % A file has no array's scale, so it takes that of the fit.
    put_image('new/grey.png', X(:, :, 2));
    assert(tensor_predict(quiet_fit(im2double(X), labels), 'new/grey.png'), labels(2));
end

function a_fit_remembers_where_its_samples_lay()
    [X, labels] = labelled_tensor([6, 6], 2, 10, 0.1);
    first = permute(X, [3, 1, 2]);
    fit = quiet_fit(first, labels, 'SampleDim', 1);
    assert(tensor_predict(fit, first(1:6, :, :)), labels(1:6));
    assert(tensor_predict(fit, X), labels);
    assert(tensor_predict(fit, X(:, :, 2)), labels(2));
end

function a_part_has_the_samples_of_any_order()
    X = rand(3, 4, 2, 5);
    assert(tensor_subset(X, [5, 2]), X(:, :, :, [5, 2]));
    assert(tensor_subset(X, logical([0, 1, 1, 0]), 'SampleDim', 2), X(:, 2:3, :, :));
    data = load_tensors(fixture('awkward', 'parts'));
    part = tensor_subset(data, data.is_test);
    assert({part.X, part.files}, {data.X(:, :, 5:8), data.files(5:8)});
    assert_refused(@() tensor_subset(X, true(1, 4)), 'index', '5 logicals');
end
