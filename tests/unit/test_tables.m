function tests = test_tables()
    tests = localfunctions();
end

function data = load_text(text, varargin)
    mpstensor.write_file('t.csv', text);
    data = load_tensors('t.csv', varargin{:});
end

function a_row_is_a_sample()
    [file, expected] = awkward('spectra.csv');
    data = load_tensors(file);
    assert({data.X, data.labels, data.names{2}}, {expected.spectra, expected.spectra_labels, 's1'});
end

function the_archives_of_time_series_load()
    [file, expected] = awkward('series_TRAIN.tsv');
    assert(squeeze(load_tensors(file).X), expected.series_TRAIN);
    assert(load_tensors(awkward('motion.ts')).X, expected.motion);

    mpstensor.write_file('set/a_TRAIN.tsv', sprintf('1\t1\t2\t3\n2\t4\t5\tNaN\n'));
    mpstensor.write_file('set/a_TEST.tsv', sprintf('2\t6\t7\t8\n'));
    data = load_tensors('set');
    assert({data.X, data.labels, data.is_test}, {{1:3; 4:5; 6:8}, [1; 2; 2], [false; false; true]});
end

function every_form_of_a_table_gives_the_same()
    clean = sprintf('id,a,b,label\ns1,1.5,-2,café\ns2,0.25,,tea\ns3,1e3,4.75,tea\n');
    german = strrep(strrep(clean, ',', ';'), '.', ',');
    forms = {clean, german, strrep(clean, ',', char(9)), ...
             strrep(clean, char(10), char([13, 10])), [char([239, 187, 191]), clean], ...
             unicode2native(clean, 'CP1252'), [255, 254, unicode2native(clean, 'UTF-16LE')], ...
             regexprep(clean, '([^,\n]+)', '"$1"'), ...
             [sprintf('My spectra\n\n'), clean, sprintf(',,,\n\n')], ...
             [sprintf('sep=;\n'), german], strrep(clean, 'label', 'LABEL'), ...
             strrep(clean, char(10), sprintf(',\n')), strrep(clean, ',', ', '), clean(1:end - 1)};
    for i = 1:numel(forms)
        data = load_text(forms{i});
        assert({i, data.X, data.labels}, ...
               {i, [1.5, 0.25, 1000; -2, NaN, 4.75], {'café'; 'tea'; 'tea'}});
    end
end

function a_doubtful_table_is_refused_with_its_line()
    cases = {'a,b,label\n1,2,x\n3,y\n4,5,x\n', 'badFile', 'line 3'
             'a,b,label\n1,2,x\n3,"4,y\n', 'badFile', 'line 3.*quote'
             'a,b,label\n1,2,x\n3,oops,y\n4,5,x\n', 'badFile', 'oops.*line 3'
             'a,b,label\n1,2,x\n3,4,\n', 'badFile', 'line 3'
             'a;b;label\n1,5;2.5;x\n3;4;y\n', 'badFile', 'line 2'
             'a,b,c\n1.5,2.5,3.5\n4.5,5.5,6.5\n', 'variable', 'LabelVariable'};
    for each = cases'
        assert_refused(@() load_text(sprintf(each{1})), each{2:3});
    end
    assert(load_text(sprintf(cases{end, 1}), 'LabelVariable', 2).labels, [2.5; 5.5]);
    assert(size(load_text(sprintf(cases{end, 1}), 'LabelVariable', 'none').X), [3, 2]);
end

function numbers_keep_every_bit()
    X = randn(7, 300) .* 10.^randi([-300, 300], 7, 300);
    X(:, 1:150) = round(1e6 * randn(7, 150)) / 1e3;
    text = sprintf([repmat('%.17g,', 1, 6), '%.17g\n'], X);
    assert(load_text(text, 'LabelVariable', 'none').X, X);

    % Short ones take another path.
    X = randn(7, 300) .* 10.^randi([-3, 14], 7, 300);
    text = sprintf('%.1g,%.3g,%.8g,%.12g,%.14g,%.15g,%.16g\n', X);
    X(:) = sscanf(strrep(text, ',', ' '), '%f');
    assert(load_text(text, 'LabelVariable', 'none').X, X);
end

function damaged_tables_give_named_errors()
    slow();
    marks = [uint8(sprintf(',;\t\n\r" .e-:@#')), 0, 200, 255];
    for file = {'spectra.csv', 'motion.ts', 'series_TRAIN.tsv'}
        bytes = mpstensor.files.read_file(awkward(file{1}));
        for round = 1:100
            changed = bytes(1:end - (round > 70) * randi(end));
            places = randi(numel(changed) + 1, 1, randi(6));
            changed(places) = marks(randi(end, size(places)));
            mpstensor.write_file(file{1}, changed);
            try
                quietly(@load_tensors, file{1});
            catch failure
                assert(strncmp(failure.identifier, 'mpstensor:', 10), '%s in %s', ...
                       failure.message, mat2str(changed(:)'));
            end
        end
    end
end

function labels_find_their_files_by_name()
    labels = {'café'; 'tea, green'; 'café'; 'tea, green'};
    table = awkward('flat_labels.csv');
    assert(load_tensors(awkward('flat'), 'Labels', table).labels, labels);
    assert(tensor_source([awkward('flat') '/*.png'], 'Labels', table).read_labels(), labels);
    for form = {'%d', 'flat/%d.png', '.\\flat\\%d.PNG'}
        mpstensor.write_file('l.csv', ['id,class', ...
                                       sprintf(['\n' form{1} ',%d'], [11, 1, 10, 2; 7, 4, 6, 5])]);
        assert(load_tensors(awkward('flat'), 'Labels', 'l.csv').labels, (4:7)');
    end

    mpstensor.write_file('l.csv', sprintf('file,label\n1.png,a\n2.png,b\n10.png,a\n12.png,b\n'));
    [data, printed] = quietly(@load_tensors, awkward('flat'), 'Labels', 'l.csv');
    assert(data.labels, {'a'; 'b'; 'a'});
    assert(~isempty(regexp(printed, '11.png.*12.png', 'once')));
end

function a_bare_list_is_doubted_where_the_orders_differ()
    mpstensor.write_file('l.txt', sprintf('a\nb\nc\nd\n'));
    assert_warns(@() load_tensors(awkward('flat'), 'Labels', 'l.txt'), 'labelOrder', 'natural');
end

function a_file_may_be_a_recording()
    X = round(100 * randn(3, 20, 12)) / 100 + reshape(kron([1, 5], ones(1, 6)), 1, 1, []) .* ...
        [1; 0; -1];
    for k = 1:12
        mpstensor.write_file(sprintf('moves/%d/%d.csv', k > 6, k), ...
                             ['time,x,y,z', sprintf('\n%d,%g,%g,%g', [1:20; X(:, :, k)])]);
    end
    assert(load_tensors('moves').X, X, 1e-12);
    mpstensor.write_file('new.csv', ['z,y,x', sprintf('\n%g,%g,%g', flip(X(:, :, 12)))]);
    assert(tensor_predict(quiet_fit('moves'), 'new.csv'), {'1'});
end

function predictions_are_written_as_text_that_stays_text()
    X = randn(2, 20) + [9; 0] * mod(1:20, 2);
    rows = [num2cell(X); repmat({'=cmd()', '"tea, green"'}, 1, 10)];
    mpstensor.write_file('train.csv', ['a,b,label', sprintf('\n%g,%g,%s', rows{:})]);
    fit = quiet_fit('train.csv');
    mpstensor.write_file('new.csv', sprintf('id,b,a\n@one,0,9\ntwo,0,0\n'));
    [labels, scores] = tensor_predict(fit, 'new.csv', 'Output', 'out.csv');
    assert(labels, {'=cmd()'; 'tea, green'});

    table = mpstensor.files.read_table('out.csv', false);
    assert([table.texts(1), table.texts(2)], {'''@one', '''=cmd()'; 'two', 'tea, green'});
    assert(table.values(3:4, :)', scores, 1e-9);

    before = fileread('out.csv');
    assert_refused(@() tensor_predict(fit, ones(3, 1), 'Output', 'out.csv'), 'sampleSize', '3');
    assert_refused(@() tensor_predict(fit, 'new.csv', 'Output', 'new.csv'), 'option', 'Output');
    assert_refused(@() tensor_predict(fit, 'new.csv', 'Output', 'out.csv/x.csv'), 'write', ...
                   'out.csv');
    assert(fileread('out.csv'), before);
end
