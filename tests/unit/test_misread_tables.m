function tests = test_misread_tables()
    tests = localfunctions();
end

function file = third(name)
    file = fixture('awkward', ['third/' name]);
end

% A table with a header, if one is given, and a line for each row of a matrix or of a cell.
function file = put(file, header, rows)
    if isnumeric(rows)
        rows = num2cell(rows);
    end
    is_number = cellfun(@isnumeric, rows);
    rows(is_number) = cellfun(@(x) {sprintf('%.12g', x)}, rows(is_number));
    lines = arrayfun(@(k) {strjoin(rows(k, :), ',')}, 1:size(rows, 1));
    mpstensor.write_file(file, strtrim(sprintf('%s\n', header, lines{:})));
end

function data = load_text(text, varargin)
    mpstensor.write_file('t.csv', sprintf(text));
    data = load_tensors('t.csv', varargin{:});
end

function assert_noted(data, pattern)
    is_noted = any(~cellfun('isempty', regexp(data.notes, pattern, 'once')));
    assert(is_noted, 'no note like %s in %s', pattern, strjoin(data.notes', '; '));
end

% Files as a fit on `trained` reads them.
function data = load_like(trained, path, varargin)
    wanted = mpstensor.files.wanted('layout', trained.layout, 'needs_labels', false, ...
                                    'one_per_file', ~strcmp(trained.layout.kind, 'rows'));
    data = mpstensor.files.load_any(path, mpstensor.files.loading_options(struct(varargin{:})), ...
                                    wanted);
end

% What a fit of release 3 knows of its tables.
function trained = old_record(kind, columns)
    trained = mpstensor.files.blank_loaded();
    trained.layout = rmfield(trained.layout, 'table');
    [trained.layout.kind, trained.layout.columns] = deal(kind, columns);
end

function data = load_targets(path, varargin)
    options = mpstensor.files.loading_options(struct(varargin{:}));
    options.wants_targets = true;
    data = mpstensor.files.load_any(path, options, mpstensor.files.wanted());
end

function X = readings(varargin)
    X = (2 * randi(2500, varargin{:}) + 1) / 512;
end

function labels = two_classes(count)
    labels = repelem({'a'; 'b'}, count / 2, 1);
end

%% Tables of labels

function ids_find_their_files_however_they_are_written()
    data = load_tensors(third('numbered'), 'Labels', third('decimal_ids.csv'));
    assert(data.labels, {'a'; 'b'; 'c'; 'd'});
    assert_noted(data, 'found their samples by the names in column 1');
    for form = {'%05d,%s', '%.2f,%s', '%.1E,%s', '%d,0;%s'}
        rows = {120, 7, 10, 11; 'd', 'a', 'b', 'c'};
        mpstensor.write_file('l.csv', sprintf([form{1} '\n'], rows{:}));
        assert(load_tensors(third('numbered'), 'Labels', 'l.csv').labels, data.labels);
    end
end

function a_row_number_does_not_outbid_the_names()
    for k = 0:3
        put_image(sprintf('flat/%d.png', k), uint8(k * ones(4)));
    end
    put('l.csv', ',id,label', {0, 2, 'c'; 1, 0, 'a'; 2, 3, 'd'; 3, 1, 'b'});
    assert(load_tensors('flat', 'Labels', 'l.csv').labels, {'a'; 'b'; 'c'; 'd'});
end

function ids_that_match_no_file_are_never_passed_over()
    load_with = @(file) @() load_tensors(third('numbered'), 'Labels', file);
    table = @(header, ids) load_with(put('l.csv', header, [num2cell(ids(:)), two_classes(4)]));
    assert_refused(load_with(third('stranger_ids.csv')), 'labels', '500');
    assert_refused(table('id,label', [7, 501, 502, 503]), 'labels', 'do not name');
    assert_warns(table('id,label', 1:4), 'labelOrder', 'in order');
    assert_warns(table('case,label', [51, 52, 58, 53]), 'labelOrder', 'case');
    assert_noted(quietly(table('', 500:503)), '''500''.*in order');
    assert_noted(feval(table('age,label', [30, 30, 41, 52])), 'in order');
end

function ids_find_their_rows_in_several_tables()
    X = [(101:3:122)', readings(8, 2)];
    files = {put('a.csv', 'id,u,v', X(1:4, :)), put('b.csv', 'id,u,v', X(5:8, :))};
    put('l.csv', 'id,label', flipud([X(:, 1), mod(1:8, 3)']));
    assert(load_tensors(files, 'Labels', 'l.csv').labels, mod(1:8, 3)');

    cellfun(@(file) mpstensor.write_file(file, struct('X', rand(2, 3, 4))), {'m/1.mat', 'm/2.mat'});
    assert(load_tensors('m', 'Labels', 'l.csv').labels, mod(8:-1:1, 3)');
    assert(tensor_source('m', 'Labels', 'l.csv').read_labels(), mod(8:-1:1, 3)');
end

%% The labels among the columns

function a_guess_at_the_labels_is_a_warning_and_a_note()
    assert_warns(@() load_tensors(third('unnamed_target.csv')), 'guessedLabels', ...
                 'rooms.*LabelVariable');
    assert_noted(quietly(@load_tensors, third('unnamed_target.csv')), 'labels are in column 2');
    put('t.csv', 'a,b,species', [num2cell(readings(8, 2)), two_classes(8)]);
    assert_warns(@() load_tensors('t.csv'), 'guessedLabels', 'species');
    assert_noted(load_tensors('t.csv', 'LabelVariable', 'species'), 'labels are in column 3');
    put('l.csv', 'weight,kind', [num2cell(readings(4, 1)), two_classes(4)]);
    assert_warns(@() load_tensors(third('numbered'), 'Labels', 'l.csv'), 'guessedLabels', 'kind');
end

function regression_does_not_prefer_few_values()
    file = third('unnamed_target.csv');
    numbers = dlmread(file, ',', 1, 0);
    data = quietly(@load_targets, file);
    assert({data.X, data.labels}, {numbers(:, 1:3)', numbers(:, 4)});
    assert_warns(@() quiet_fit(file, 'Task', 'regression'), 'guessedLabels', 'price');
end

function a_name_alone_decides_nothing()
    data = load_tensors(third('fingers.csv'));
    assert(data.X, dlmread(third('fingers.csv'), ',', 1, 0)(:, 1:4)');
    assert_noted(data, 'kept column . \(''index''\) as data');

    X = readings(12, 3);
    for header = {'x,y,z', 'u,x,y', 'Id,sample,person', 'time,T,scan'}
        put('t.csv', [header{1} ',activity'], [num2cell(X), two_classes(12)]);
        data = quietly(@load_tensors, 't.csv');
        assert({header, data.X, data.labels, data.groups}, {header, X', two_classes(12), []});
    end
    counts = reshape(randperm(1000, 36), 12, 3);
    put('t.csv', 'thumb,index,ring,label', [num2cell(counts), two_classes(12)]);
    assert(load_tensors('t.csv').X, counts');
    assert(load_tensors(put('t.csv', 'x,z,y', X)).labels, X(:, 3));
    put('t.csv', 'x,w,k,y', [X(:, 1:2), mod(1:12, 3)', X(:, 3)]);
    assert(load_tensors('t.csv').labels, X(:, 3));

    % Where the values fit, the name holds.
    put('t.csv', 'index,subject,a,class,y', [(1:12)', repelem((1:4)', 3), X(:, 1), ones(12, 2)]);
    data = load_tensors('t.csv', 'LabelVariable', 'y');
    assert({data.X, data.groups}, {X(:, 1)', repelem((1:4)', 3)});
    cellfun(@(pattern) assert_noted(data, pattern), ...
            {'names are in column 1', 'groups are in column 2', 'left out column 4', 'header'});

    assert(load_text('1.5,2,y\n3,4.5,n\n5,6,n\n', 'LabelVariable', 3).labels, {'y'; 'n'; 'n'});
end

function a_temperature_is_a_channel()
    X = readings(10, 2, 2);
    X(:, 1, 1) = sort(X(:, 1, 1));
    for header = {'time,T,P', 't,T,P', 'time,index,target'}
        put('set/a/1.csv', header{1}, [(1:10)', X(:, :, 1)]);
        put('set/b/1.csv', header{1}, [(1:10)', X(:, :, 2)]);
        data = load_tensors('set');
        assert(data.X, permute(X, [2, 1, 3]));
        assert_noted(data, 'left out column 1.*time');
    end
    put('set/b/1.csv', header{1}, flipud([(1:10)', X(:, :, 2)]));
    assert(load_tensors('set').X, data.X);
    put('set/a/1.csv', 'T,P', X(:, :, 1));
    put('set/b/1.csv', 'T,P', X(:, :, 2));
    assert(load_tensors('set').X, permute(X, [2, 1, 3]));
end

function a_counter_is_no_feature()
    data = load_tensors(third('counter.csv'));
    assert(data.X, dlmread(third('counter.csv'), ',', 1, 0)(:, 2:4)');
    assert_noted(data, '''No''.*counts the rows');

    X = readings(24, 2);
    for counter = [0:23; 1024:-1:1001; setdiff(1:27, [4, 9, 20]); randperm(24)]'
        put('t.csv', '', [num2cell([counter, X]), two_classes(24)]);
        assert(load_tensors('t.csv', 'LabelVariable', 4).X, X');
    end
    assert(load_tensors(put('t.csv', 'n,y', [(1:24)', X(:, 1)])).X, 1:24);
    assert(size(load_targets(put('t.csv', 'year,a,y', [(2001:2024)', X])).X), [2, 24]);
    assert(size(load_tensors('t.csv').X), [2, 24]);
    put('t.csv', 'age,a,y', [(21:44)', X(:, 1), mod(1:24, 2)']);
    assert_warns(@() load_tensors('t.csv'), 'sortedColumn', 'age.*left out');
end

function ids_and_dates_do_not_give_the_class_away_in_secret()
    X = readings(24, 2);
    table = @(name, first) put('t.csv', [name ',u,v,label'], ...
                               [num2cell([first, X]), two_classes(24)]);
    ids = randperm(9000, 24)';
    for name = {'PassengerId', 'record_id', 'Lesion ID'}
        assert(load_tensors(table(name{1}, ids)).X, X');
    end
    assert(load_tensors(table('lipid', ids)).X, [ids, X]');
    assert(load_tensors(table('device_id', mod(ids, 3))).X, [mod(ids, 3), X]');
    for first = [sort(ids), 1.7e9 - 60.5 * (1:24)']
        assert_warns(@() load_tensors(table('when', first)), 'sortedColumn', 'when');
    end
    mixed = [sort(ids), X, mod(1:24, 2)'];
    assert(load_tensors(put('t.csv', 'when,u,v,label', mixed)).X, mixed(:, 1:3)');
end

function a_column_of_yes_and_no_is_no_list_of_names()
    put('t.csv', 'a,smoker,label', [num2cell(readings(8, 1)), repmat({'True'; 'False'}, 4, 1), ...
                                    two_classes(8)]);
    assert_warns(@() load_tensors('t.csv'), 'textColumn', 'smoker');
    assert(quietly(@load_tensors, 't.csv').names, []);
end

function different_texts_that_are_one_number_stay_text()
    data = load_tensors(third('codes.csv'));
    assert({data.labels, numel(unique(data.groups))}, {{'250.1'; '250.10'; '01'; '1'}, 4});
    assert(load_like(data, put('new.csv', 'a,b,label', {1, 2, '250.10'})).labels, {'250.10'});
    assert(load_targets(third('codes.csv')).labels, [250.1; 250.1; 1; 1]);
    assert_warns(@() load_text('a,label\n5,1\n3,1.0\n4,2\n'), 'ambiguousData', '1.0');
    put('t.csv', 'a,y', [num2cell(readings(12, 1)), repmat({'2.5'; '2.50'; '4'}, 4, 1)]);
    result = quietly(@tensor_crossval, load_tensors('t.csv'), 'Task', 'regression', 'Folds', 2);
    assert(result.targets, repmat([2.5; 2.5; 4], 4, 1));
    assert(load_text('a,label\n5,01\n3,02\n4,01\n').labels, [1; 2; 1]);
    assert(load_text(['a,label', repmat('\n5,1.1', 1, 1e4), '\n6,1.10']).labels{end}, '1.10');

    put('l.csv', 'id,label', {7, '1.1'; 10, '1.10'; 11, '2'; 120, '2'});
    assert(load_tensors(third('numbered'), 'Labels', 'l.csv').labels, {'1.1'; '1.10'; '2'; '2'});
    mpstensor.write_file('t.ts', sprintf('@classLabel true 1.1 1.10\n@data\n1,2:1.1\n3,4:1.10\n'));
    assert(load_tensors('t.ts').labels, {'1.1'; '1.10'});
end

%% Headers, gaps and numbers

function numbers_are_a_header_only_above_rows_unlike_them()
    data = load_tensors(third('numbered_columns'));
    assert(data.X, load(third('expected.mat')).numbered_columns);
    assert_noted(data, 'a header names the columns');

    bare = @(header, X) load_tensors(put('t.csv', header, X), 'LabelVariable', 'none');
    for X = {readings(9, 2), readings(9, 3), readings(9, 6), 500 + randi(99, 9, 3), randi(9, 9, 16)}
        header = sprintf('%d,', 0:size(X{1}, 2) - 1);
        assert(bare(header(1:end - 1), X{1}).X, X{1}');
    end
    signal = [(0:11)' / 8, 1 + round(99 * sin(0:11)') / 8];
    for X = {[1:5; randi(5, 12, 5)], [0:3; randi(4, 12, 4)], signal}
        data = bare('', X{1});
        assert(data.X, X{1}');
        assert_noted(data, 'first row is data');
    end

    % One file shows that the same row is a header in another, here beside pandas' row numbers.
    X = cat(3, readings(6, 3), randi(3, 6, 3));
    put('set/a/1.csv', ',0,1,2', [(0:5)', X(:, :, 2)]);
    put('set/b/1.csv', ',0,1,2', [(0:5)', X(:, :, 1)]);
    assert(load_tensors('set').X, permute(flip(X, 3), [2, 1, 3]));
    assert(bare(',0', [0:5; 3, 1, 4, 1, 5, 2]').X, [3, 1, 4, 1, 5, 2]);

    % So do several files that all start with it.
    X = randi(3, 6, 3, 3);
    arrayfun(@(k) {put(sprintf('more/%d/1.csv', k), '0,1,2', X(:, :, k))}, 1:3);
    assert(load_tensors('more').X, permute(X, [2, 1, 3]));
end

function a_row_of_empty_cells_is_a_step()
    data = load_tensors(third('blank_step'));
    assert(data.X, load(third('expected.mat')).blank_step);
    assert_noted(data, 'steps of NaN');
    cases = {'u,v\n5,2\n,\n"",""\n3,4\n,\n', [5, NaN, NaN, 3; 2, NaN, NaN, 4]
             'u;v\n;\n5;2\n\n3;4\n', [NaN, 5, 3; NaN, 2, 4]
             'u\n5\n1\n\n3\n\n', [5, 1, NaN, 3]
             'u\r\r\n5\r\r\n1\r\r\n3\r\r\n', [5, 1, 3]};
    for each = cases'
        mpstensor.write_file('set/a/1.csv', sprintf(each{1}));
        mpstensor.write_file('set/b/1.csv', sprintf(each{1}));
        assert(load_tensors('set').X(:, :, 1), each{2});
    end
end

function the_tags_and_gaps_of_ts_files_are_heeded()
    data = load_tensors(third('label_tag_first.ts'));
    assert({data.X, data.labels}, {double(load(third('expected.mat')).label_tag_first), [1; 2]});
    tags = '@classLabel true a b\n@data\n';
    cases = {[tags '1,2,?:a\n4,5,6:b\n'], [1, 4; 2, 5; NaN, 6]
             [tags '1,?:a\n4,5,6:b\n'], {[1, NaN]; 4:6}
             ['@equalLength true\n' tags '1,2,NaN:a\n4,5,6:b\n'], [1, 4; 2, 5; NaN, 6]
             ['@equalLength false\n' tags '1,2,NaN:a\n4,5,6:b\n'], {1:2; 4:6}};
    for each = cases'
        mpstensor.write_file('t.ts', sprintf(each{1}));
        assert(load_tensors('t.ts').X, each{2});
    end
    mpstensor.write_file('t.ts', sprintf(['@timeStamps true\n' tags '(0,1),(1,2):a\n']));
    assert_refused(@() load_tensors('t.ts'), 'badFile', 'time stamps');
    mpstensor.write_file('t.ts', sprintf('@data\n1,2,3:1\n4,5,6:2\n'));
    assert_refused(@() load_tensors('t.ts'), 'badFile', 'classLabel');
end

function thousands_and_quoted_separators_are_read()
    forms = {'a,b,label\n"1,626.540",2.5,p\n"-1,234,567","7,000",q\n'
             'a;b;label\n1.626,540;2,5;p\n-1.234.567;7.000;q\n'
             'a\tb\tlabel\n1.626,54\t2,500\tp\n-1.234.567,0\t7000\tq\n'
             'a;b;label\n1 626,54;2,5;p\n-1\xc2\xa0234\xc2\xa0567;7 000;q\n'
             'a;b;label\n1''626.54;2.5;p\n-1''234''567;7''000;q\n'};
    for form = forms'
        assert(load_text(form{1}).X, [1626.54, -1234567; 2.5, 7000]);
    end
    assert(load_text('a\n1.626,54\n2,5\n', 'LabelVariable', 'none').X, [1626.54, 2.5]);
    assert_refused(@() load_text('a,b,label\n"1,626",2.5,p\n3,4,q\n'), 'badFile', 'line 2');
    assert_refused(@() load_text('a;b;label\n1,626.5;1.626,5;p\n3;4;q\n'), 'badFile', 'line 2');
    assert_refused(@() load_text('a;label\n1.626.5;p\n3;q\n4;q\n'), 'badFile', 'line 2');

    assert(load_text('a,ip,label\n1.5,192.168.100.200,p\n').X, 1.5);
    for form = {'192.168.100.%d', '612 345 %d'}
        data = load_text(['code\ta\tlabel', sprintf(['\n' form{1} '\t1.5\tp'], 101:2:111)]);
        assert({data.X, data.names{1}}, {repmat(1.5, 1, 6), sprintf(form{1}, 101)});
    end
    data = load_text(['a\tlabel', repmat('\n123 456 789.125\tp', 1, 6)]);
    assert(data.X, repmat(123456789.125, 1, 6));
    assert_warns(@() load_text('a,b,label\n1,$5,p\n2,$6,q\n'), 'textColumn', 'column 2');

    for mark = ';|'
        data = load_text(strrep('a,b,label\n1,2,"p;q"\n3,4,"r;s"\n', ';', mark));
        assert({data.X, data.labels}, {[1, 3; 2, 4], {['p' mark 'q']; ['r' mark 's']}});
    end
end

function a_sample_may_be_a_column()
    X = readings(5, 4);
    assert(load_tensors(put('t.csv', '', X), 'SampleDim', 2, 'LabelVariable', 'none').X, X);
    assert(load_tensors('t.csv', 'SampleDim', 1, 'LabelVariable', 'none').X, X');

    rows = [num2cell([(900:2:908)', X]); {'label'}, two_classes(4)'];
    data = load_tensors(put('t.csv', 'nm,s1,s2,s3,s4', rows), 'SampleDim', 2);
    assert({data.X, data.labels, data.names}, {X, two_classes(4), {'s1'; 's2'; 's3'; 's4'}});
    assert(load_like(data, put('new.csv', 'nm,s5', rows(1:5, 1:2))).X, X(:, 1));
    assert(load_like(data, put('new.csv', '', X(:, 2)'), 'SampleDim', 1).X, X(:, 2));
    assert_refused(@() load_text('1,2,3\n4,5\n6,7,8\n', 'SampleDim', 2), 'badFile', 'line 2');
    assert_refused(@() load_tensors('new.csv', 'SampleDim', 3), 'option', 'SampleDim');
end

%% Recordings

function a_subject_in_each_recording_is_its_group()
    X = readings(6, 2, 4);
    files = {'set/a/1.csv', 'set/a/2.csv', 'set/b/3.csv', 'set/b/4.csv'};
    rows = @(k) [X(:, :, k), k + zeros(6, 1)];
    write = @(name) arrayfun(@(k) {put(files{k}, ['u,v,' name], rows(k))}, 1:4);
    write('subject');
    data = load_tensors('set');
    assert({data.X, data.groups}, {permute(X, [2, 1, 3]), {'1'; '2'; '3'; '4'}});
    assert(tensor_source('set').groups, data.groups);

    write('code');
    assert_warns(@() load_tensors('set'), 'constantColumn', 'code');
    named = load_tensors('set', 'GroupVariable', 'code');
    assert({named.X, named.groups}, {data.X, data.groups});
    assert(load_tensors('set', 'LabelVariable', 'code').X, data.X);
    assert(load_like(named, files{2}).X, X(:, :, 2)');
end

function another_step_of_time_is_a_warning()
    X = readings(12, 2);
    for header = {'time,u,v', ''}
        record = @(file, times) put(file, header{1}, [times', X]);
        record('set/a/1.csv', (0:11) / 100);
        record('set/b/1.csv', (0:11) / 100);
        data = load_tensors('set');
        assert(load_like(data, record('new.csv', (0:11) / 98)).X, X');
        assert_warns(@() load_like(data, record('new.csv', (0:11) / 50)), 'timeStep', '0.02.*new');
        assert_noted(load_like(data, record('new.csv', [0:5, 50:55] / 100)), 'jumps in the time');
        record('set/b/2.csv', (0:11) / 50);
        assert_warns(@() load_tensors('set'), 'timeStep', 'b/2.csv');
        delete('set/b/2.csv');
    end
end

%% Spectra

function spectra_are_brought_to_one_axis()
    line = @(axis) [axis(:), mod(axis(:), 100) / 8 + 0.01];
    for header = {'wavenumber,absorbance', 'x,y', ''}
        put('set/a/1.csv', header{1}, line(410:4:450));
        put('set/a/2.csv', header{1}, line(450:-4:410));
        put('set/b/1.csv', header{1}, line(405:3:462));
        put('set/b/2.csv', header{1}, line(451:-1:409));
        data = load_tensors('set');
        assert(data.X, repmat(line(410:4:450)(:, 2)', 1, 1, 4), 1e-12);
        cellfun(@(pattern) assert_noted(data, pattern), {'axis', 'turned.*2.csv', 'interpolated'});

        new = @(axis) load_like(data, put('new.csv', header{1}, line(axis)));
        assert(new(470:-5:400).X, data.X(:, :, 1), 1e-12);
        assert_refused(@() new(430:4:470), 'badFile', '430 to 470');
    end
    put('set/a/1.csv', '', line(410:4:430));
    put('set/b/1.csv', '', line(410:4:450));
    assert_warns(@() load_tensors('set'), 'shortAxis', '410 to 430');
end

function a_path_that_rises_differently_in_each_file_is_a_channel()
    ramps = (1:20)' .* reshape([4, 5, 6, 8], 1, 1, []) / 4;
    X = [ramps, readings(20, 2, 4)];
    for each = {'x,y', 1:2; 'x,y,z', 1:3; 'theta,torque,current', 1:3; 'u,i,energy', 3:-1:1}'
        [header, columns] = each{:};
        arrayfun(@(k) {put(sprintf('set/%d/1.csv', k), header, X(:, columns, k))}, 1:4);
        assert(load_tensors('set').X, permute(X(:, columns, :), [2, 1, 3]));
    end
    X(:, 1, :) = (1:20)' .* reshape(60:3:69, 1, 1, []);
    arrayfun(@(k) {put(sprintf('set/%d/1.csv', k), 'displacement,force', X(:, 1:2, k))}, 1:4);
    assert(load_tensors('set').X, permute(X(:, 1:2, :), [2, 1, 3]));
end

function a_signal_that_rises_is_a_channel_and_time_is_not_cut()
    X = cumsum(readings(12, 2, 2));
    put('set/a/1.csv', '', X(:, :, 1));
    put('set/b/1.csv', '', X(:, :, 2));
    assert(load_tensors('set').X, permute(X, [2, 1, 3]));

    X = [round(6000 * exp(-(0:39)' ./ cat(3, 15, 25))), readings(40, 1, 2)];
    put('set/a/1.csv', '', X(:, :, 1));
    put('set/b/1.csv', '', X(:, :, 2));
    assert(load_tensors('set').X, permute(X, [2, 1, 3]));

    X = readings(12, 2);
    put('set/a/1.csv', '', [(0:11)' / 50, X]);
    put('set/b/1.csv', '', [(0:7)' / 50, X(1:8, :)]);
    assert(load_tensors('set').X, {X'; X(1:8, :)'});
end

%% New files for a fit

function new_rows_are_read_as_the_training_rows_were()
    X = readings(12, 3);
    X(:, 2) = X(:, 2) + 20 * ((1:12)' > 6);
    rows = [num2cell([(1:12)', X]), two_classes(12)];
    fit = quiet_fit(put('t.csv', 'No,index,b,c,kind', rows), 'LabelVariable', 'kind');
    assert(tensor_predict(fit, put('new.csv', 'No,index,b,c', [13, 1, 25, 2])), {'b'});

    counting = [(1:8)', (2:9)', (3:10)'];
    for header = {'No,index,b,c,kind', ''}
        trained = load_tensors(put('t.csv', header{1}, rows), 'LabelVariable', 5);
        assert(trained.X, X');
        new = @(rows) load_like(trained, put('new.csv', header{1}, rows));
        data = new([num2cell([5 * ones(8, 1), counting]), two_classes(8)]);
        assert({data.X, data.labels}, {counting', two_classes(8)});
        assert(new({7, 1, [], 3, 'y'}).X, [1; NaN; 3]);
        assert(load_like(trained, put('new.csv', '', [1:4; 9, X(1, :)])).X, [2:4; X(1, :)]');
        assert(load_like(trained, put('new.csv', '', counting)).X, counting');
    end
    assert_warns(@() load_like(trained, put('new.csv', '0,1,2', X)), 'ambiguousData', 'header');
    assert_warns(@() load_like(trained, put('new.csv', '', [3, 1, 2, 0; 3, 5, 7, 1])), ...
                 'ambiguousData', 'left out as the ids');
end

function new_recordings_keep_their_channels()
    X = readings(8, 2);
    for header = {'T,index', ''}
        put('set/a/1.csv', header{1}, X);
        put('set/b/1.csv', header{1}, flipud(X));
        counting = [(1:8)', (11:18)'];
        assert(load_like(load_tensors('set'), put('new.csv', header{1}, counting)).X, counting');
    end
end

function old_fits_keep_their_columns()
    X = [(1:8)', readings(8, 2)];
    like = @(kind, columns, file) load_like(old_record(kind, columns), file).X;
    assert(like('rows', {'No', 'b'}, put('t.csv', 'No,index,b', X)), X(:, [1, 3])');
    assert(like('rows', {'', '', ''}, put('t.csv', '', X)), X');
    wide = [X, readings(8, 2)];
    assert(like('rows', repmat({''}, 1, 5), put('t.csv', '', [wide, mod(1:8, 2)'])), wide');
    assert(like('recordings', {'nm', 'a'}, put('t.csv', 'nm,T,a', X)), X(:, [1, 3])');
    assert(like('recordings', {'', '', ''}, put('t.csv', '0,1,2', X)), [0:2; X]');
    mpstensor.write_file('t.csv', sprintf('u,v\n5,2\n,\n3,4\n'));
    assert(like('recordings', {'u', 'v'}, 't.csv'), [5, 3; 2, 4]);
end
