function tests = test_findings()
    tests = localfunctions();
end

% One plain recipe makes a fit quick, and most findings do not depend on it.
function [causes, texts, fit] = found_in(varargin)
    [causes, texts, fit] = causes_of(@quiet_fit, varargin{:}, 'Classifier', 'lda', ...
                                     'Epsilon', 0.9, 'Features', 6, 'Center', true);
end

function assert_finds(cause, pattern, varargin)
    [causes, texts] = found_in(varargin{:});
    assert(any(strcmp(causes, cause)), 'no finding of %s, but %s', cause, texts);
    assert(~isempty(regexp(texts, pattern, 'once')), '%s', texts);
end

function assert_clear(cause, varargin)
    [causes, texts] = found_in(varargin{:});
    assert(~any(strcmp(causes, cause)), '%s', texts);
end

function [X, labels, recording] = noise_windows(channel_count, hop)
    noise = randn(channel_count, 128 + 6 * hop, 20);
    recording = repelem((1:20)', 7);
    labels = mod(recording, 2);
    X = zeros(channel_count, 128, 140);
    for k = 1:140
        X(:, :, k) = noise(:, hop * mod(k - 1, 7) + (1:128), recording(k));
    end
end

function put_noise(folder, count, sides, ending)
    for k = 1:count
        put_image(sprintf('%s/%d.%s', folder, k, ending), uint8(255 * rand(sides(k))));
    end
end

%% Leaks between neighbours

function overlapping_windows_are_found_in_every_form()
    [X, labels, recording] = noise_windows(3, 64);
    order = randperm(140);
    standard = single((X - mean(X, 2)) ./ std(X, 0, 2));
    sequences = arrayfun(@(k) {X(:, 1:end - mod(k, 9), k)}, 1:140);
    assert_finds('overlap', 'mode 2.*''Groups''', X, labels);
    assert_finds('overlap', 'mode 2', standard(:, :, order), labels(order));
    assert_finds('overlap', 'mode 1', permute(X, [2, 1, 3]), labels);
    assert_finds('overlap', 'mode 2', X + randn(size(X)) / 3, labels);
    assert_finds('overlap', 'mode 2', sequences, labels);
    assert_finds('overlap', 'mode 2', tensor_source(@(i) X(:, :, i:4:end), 4), ...
                 reshape(reshape(labels, 4, [])', [], 1));
    assert_finds('overlap', 'different ''Groups''', X, labels, 'Groups', mod(1:140, 5));
    assert_clear('overlap', X, labels, 'Groups', recording);
    assert_clear('overlap', noise_windows(3, 128), labels);
    assert_finds('overlap', 'mode 2', noise_windows(1, 96), labels);
end

function overlapping_tiles_are_found()
    picture = uint8(255 * rand(64, 64));
    [down, across] = ndgrid(0:8:48);
    X = cell2mat(reshape(arrayfun(@(i, j) {picture(i + (1:16), j + (1:16))}, down, across), 1, ...
                         1, []));
    assert_finds('overlap', 'overlap', X, across(:) > 24);
end

function rhythms_and_shifted_shapes_are_no_overlap()
    [E, labels] = rhythm_trials(2, 60, 128);
    assert_clear('overlap', E, labels);
    assert_clear('overlap', sin((1:100)' / 3 + 6 * rand(1, 60)) + randn(100, 60) / 20, labels);
    assert_clear('overlap', double(abs((1:64)' - randi([10, 50], 1, 60)) < 3 + labels'), labels);
end

function near_copies_are_found()
    base = randn(8, 8, 20);
    source = mod(randperm(120), 20) + 1;
    X = base(:, :, source) + randn(8, 8, 120) / 5;
    assert_finds('nearCopies', 'near copies.*''Groups''', X, mod(source, 2));
    assert_clear('nearCopies', X, mod(source, 2), 'Groups', source);
    assert_clear('nearCopies', X, source);
end

function a_list_of_files_has_the_groups_of_its_folder()
    for patient = 1:8
        for scan = {'left', 'right'}
            put_image(sprintf('scans/%d/p%d/%s.png', mod(patient, 2), patient, scan{1}), rand(6));
        end
    end
    data = load_tensors('scans');
    order = randperm(16);
    assert(load_tensors(data.files(order)).groups, data.groups(order));
    for inputs = {{'scans'}, {data.files, data.labels}, {data.files, str2double(data.labels)}, ...
                  {tensor_source(data.files), data.labels}}
        [~, ~, fit] = found_in(inputs{1}{:});
        assert(~isempty(regexp(tensor_summary(fit), 'groups +8\n', 'once')));
    end
    [~, ~, fit] = found_in(data.X, data.labels);
    assert(~isempty(regexp(tensor_summary(fit), 'groups +none', 'once')));
end

%% Leaks between parts

function copies_in_the_test_part_are_counted()
    for name = {'a', 'b'}
        put_noise(['set/train/' name{1}], 6, @(~) 8, 'png');
        put_noise(['set/test/' name{1}], 4, @(~) 8, 'png');
    end
    copyfile('set/train/a/2.png', 'set/test/a/3.png');
    copyfile('set/train/b/1.png', 'set/test/b/1.png');
    assert_finds('copiesInTest', '2 of the 8 test samples.*test.a.3.png', 'set');

    [~, ~, fit] = found_in('set');
    for given = {'set', 'set/test', tensor_source('set/test')}
        [~, texts] = causes_of(@tensor_evaluate, fit, given{1});
        assert(~isempty(regexp(texts, '2 of the 8 test samples.*test.a.3.png', 'once')));
    end
end

function near_copies_of_training_samples_are_found_in_a_test()
    [X, labels] = labelled_tensor([8, 8], 2, 30, 2);
    fit = quietly(@quiet_fit, X, labels, 'Lift', 'none');
    [~, texts] = causes_of(@tensor_evaluate, fit, X + 1e-3 * std(X(:)) * randn(size(X)), labels);
    assert(~isempty(strfind(texts, '60 of the 60 test samples are far nearer')));
end

function a_person_in_both_parts_is_found()
    [set.X, set.labels] = labelled_tensor([4, 4], 2, 12, 0.1);
    set.is_test = (1:24)' > 18;
    set.groups = ceil((1:24)' / 4);
    save('-v7', 'set.mat', '-struct', 'set');
    assert_finds('groupsInTest', '1 of the test part''s 2 groups.*: 5\.', 'set.mat');
end

%% Labels

function one_picture_in_two_classes_is_named()
    put_noise('set/cat', 4, @(~) 8, 'png');
    put_noise('set/dog', 4, @(~) 8, 'png');
    copyfile('set/cat/2.png', 'set/dog/9.png');
    for given = {'set', tensor_source('set')}
        assert_finds('twoLabels', 'cat.2.png \(cat\) is .*dog.9.png \(dog\)', given{1});
    end
    X = rand(9, 12);
    X(:, 7) = X(:, 2);
    [~, texts] = causes_of(@quiet_fit, X, 1:12, 'Task', 'regression', 'Lift', 'none');
    assert(~isempty(strfind(texts, 'sample 2 (2) is sample 7 (7)')));
end

function a_class_that_its_files_give_away_is_found()
    put_noise('sizes/a', 10, @(k) 12 + mod(k, 3), 'png');
    put_noise('sizes/b', 10, @(k) 20 + mod(k, 4), 'png');
    assert_finds('fileForm', 'size alone', 'sizes');
    assert_finds('fileForm', 'size alone', tensor_source('sizes'));
    assert_finds('fileForm', 'size alone', load_tensors('sizes', 'Size', 8));

    put_noise('forms/a', 10, @(~) 8, 'png');
    put_noise('forms/b', 10, @(~) 8, 'bmp');
    put_noise('forms/c', 10, @(~) [8, 8, 3], 'png');
    for k = 1:10
        put_image(sprintf('forms/d/%d.png', k), uint16(65535 * rand(8)));
    end
    assert_finds('fileForm', 'colour [^.]* c from.*depth [^.]* d from.*format [^.]* b from', ...
                 'forms');

    put_noise('mixed/a', 12, @(~) randi([8, 12]), 'png');
    put_noise('mixed/b', 12, @(~) randi([8, 12]), 'png');
    assert_clear('fileForm', 'mixed');
end

function guessing_is_found()
    [X, labels] = labelled_tensor([6, 6], 3, 20, 0.5);
    shuffled = labels(randperm(60));
    assert(isempty(causes_of(@quiet_fit, X, labels)));
    assert(causes_of(@quiet_fit, X, shuffled), {'guessing'});
    assert(causes_of(@tensor_evaluate, quiet_fit(X(:, :, 1:30), labels(1:30)), X(:, :, 31:60), ...
                     shuffled(1:30)), {'guessing'});
    assert(causes_of(@quiet_fit, X, rand(60, 1), 'Task', 'regression'), {'guessing'});
    assert_finds('guessing', 'order of the samples', randn(5, 5, 200), rand(200, 1) > 0.9);
end

function wild_targets_are_named_but_a_long_tail_is_not()
    targets = rand(60, 2);
    X = reshape(targets', 2, 1, []) .* (1:5) + randn(2, 5, 60) / 50;
    found = @(y) nthargout(2, @causes_of, @quiet_fit, X, y, 'Task', 'regression', 'Lift', 'none');
    assert(found(targets), '');
    assert(found(exp(8 * targets)), '');

    wild = targets;
    wild([17, 40], 2) = [-999; 9999];
    assert(~isempty(regexp(found(wild), 'target 2 .*sample 17 has -999, sample 40 has 9999', ...
                           'once')));
    wild = 100 * targets;
    wild(3:8) = -999;
    assert(~isempty(regexp(found(wild), 'target 1 .*6 of the samples', 'once')));
end

function spellings_and_unseen_classes_are_found()
    for name = {'train/Cat', 'train/dog', 'val/cat', 'val/dog', 'val/hen'}
        put_noise(['set/' name{1}], 3, @(~) 6, 'png');
    end
    assert_finds('classSpelling', '''Cat'' and ''cat''', 'set');
    assert_finds('unseenClass', '''cat'', ''hen''', 'set');
    assert_finds('classSpelling', '''red fox'' and ''redfox ''', rand(3, 4), ...
                 {'red fox', 'redfox ', 'ox', 'ox'});
    assert_clear('classSpelling', rand(3, 4), {'a', 'A', 'a', 'A'});
end

function two_unicode_forms_are_one_class()
    forms = {char([99, 97, 102, 195, 169]), char([99, 97, 102, 101, 204, 129])
             char([237, 149, 156]), char([225, 132, 146, 225, 133, 161, 225, 134, 171])};
    [X, index] = labelled_tensor([4, 4], 2, 8, 0.1);
    fit = quiet_fit(X(:, :, 1:8), forms(index(1:8) + 2 * ((1:8)' > 4)));
    assert(fit.classes, forms(:, 1));
    assert(success_rate(tensor_predict(fit, X), forms(index, 2)), 100);
    assert(tensor_evaluate(fit, X(:, :, 9:16), forms(index(9:16), 2)).confusion, [4, 0; 0, 4]);
end

%% Clean sets

% Some sets do hold exact copies, and the patches of indian_pines overlap. The large sets are fitted
% with less search, to save time.
function the_suite_gets_no_finding_that_is_untrue()
    slow();
    files = mpstensor.list_files(data_path('suite'), 'mat$', 0);
    assert(numel(files) >= 27);
    for file = files'
        [~, name] = fileparts(file{1});
        data = suite_set(name);
        if strcmp(name, 'esc10')
            data.options = [data.options, {'Lift', 'covariance'}];
        elseif numel(data.labels) > 1000
            data.options = [data.options, {'Lift', 'none'}];
        end
        [causes, texts, fit] = causes_of(@tensor_fit, data.X, data.labels, data.options{:});
        [later, more_texts] = causes_of(@tensor_evaluate, fit, data.Y, data.truth);
        assert(any(strcmp(causes, 'overlap')), strcmp(name, 'indian_pines'));
        untrue = setdiff([causes, later], {'twoLabels', 'copiesInTest', 'overlap'});
        assert(isempty(untrue), '%s: %s %s', name, texts, more_texts);

        [train, test] = number_distinct(data.X, data.Y);
        label_counts = accumarray(train, data.labels, [], @(labels) numel(unique(labels)));
        assert(any(strcmp(causes, 'twoLabels')), any(label_counts > 1));
        counted = str2double(regexp(more_texts, '^\d+(?= of the \d+ test samples are copies)', ...
                                    'match'));
        assert(sum(counted), nnz(ismember(test, train)));
    end
end

% A number for each sample of two sets, which equal samples share.
function [train, test] = number_distinct(X, Y)
    if ~iscell(X)
        X = num2cell(X, 1:ndims(X) - 1);
        Y = num2cell(Y, 1:ndims(Y) - 1);
    end
    bytes = cellfun(@(x) {char(typecast(x(:)', 'uint8'))}, [X(:); Y(:)]);
    [~, ~, numbers] = unique(bytes);
    train = numbers(1:numel(X));
    test = numbers(numel(X) + 1:end);
end
