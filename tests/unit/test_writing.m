function tests = test_writing()
    tests = localfunctions();
end

function a_failed_write_leaves_the_good_file()
    skip_unless(isunix(), 'needs ulimit');
    mpstensor.write_file('out/good', 'as it was');
    for contents = {'zeros(1, 1e5, ''uint8'')', 'blanks(9000)', 'struct(''X'', rand(200))', ...
                    'struct(''X'', rand(31), ''Y'', rand(31))'}
        code = sprintf('assert_refused(@() mpstensor.write_file(''out/good'', %s), %s);', ...
                       contents{1}, '''write'', ''good''');
        run_shell(['trap "" XFSZ; ulimit -f 8; ' octave_command(code)]);
        assert(fileread('out/good'), 'as it was');
        assert(numel(readdir('out')), 3);
    end
end

function labels_of_any_encoding_survive_every_format()
    [X, index] = labelled_tensor([3, 4], 2, 4, 0.1);
    F = reshape(X, 12, [])';
    latin = @(varargin) char([varargin{:}]);
    namings = {{latin(233, 116, 233); 'hiver'}, {latin(99, 97, 102, 233); latin(233)}, ...
               {latin(195, 169, 116); latin(98, 108, 233, 115, 115, 233)}, ...
               [latin(233, 97); latin(252, 98)], [latin(195, 169); latin(195, 188)]};
    for names = namings
        labels = names{1}(index, :);
        models = cellfun(@(train) train(F, labels), all_classifiers(), 'UniformOutput', false);
        fit = tensor_fit(X, labels, 'Verbose', false);
        for format = {'-text', '-binary', '-v6', '-v7', '-zip', '-hdf5'}
            save(format{1}, 'saved.file', 'models', 'fit');
            saved = load('saved.file');
            assert(tensor_predict(saved.fit, X), labels);
            for model = saved.models
                assert(classify_any(model{1}, F), labels);
            end
        end
    end
end

function rows = predicted_rows(fit, X, varargin)
    tensor_predict(fit, X, 'Output', 'out.csv', varargin{:});
    rows = regexp(strsplit(strtrim(fileread('out.csv')), newline())', ',', 'split');
    rows = cat(1, rows{:});
end

function numbers_in_a_csv_file_read_back_the_same()
    X = rand(3, 40);
    for unit = [1, 1e-300]
        fit = quiet_fit(X, unit * (1.7e12 - 50 * X(1, :)'), 'Task', 'regression', 'Lift', 'none');
        [values, bounds] = tensor_predict(fit, X, 'Coverage', 0.5);
        rows = predicted_rows(fit, X, 'Coverage', 0.5);
        assert(str2double(rows(2:end, 2:end)), [values, bounds(:, :)]);
    end
end

function numeric_labels_in_a_csv_file_read_back_the_same()
    [X, index] = labelled_tensor([3, 4], 2, 6, 0.1);
    for each = {[1234567890123456; 1234567890123457], {'1234567890123456'; '1234567890123457'}
                [0.3; 0.1 + 0.2], {'0.3'; '0.30000000000000004'}
                intmax('uint64') - uint64([1; 0]), {'18446744073709551614'; '18446744073709551615'}
                intmin('int64') + int64([0; 1]), {'-9223372036854775808'; '-9223372036854775807'}}'
        [classes, names] = each{:};
        fit = quiet_fit(X, classes(index), 'Classifier', 'lda');
        rows = predicted_rows(fit, X);
        assert(rows(1, 3:4), strcat('score_', names'));
        assert(rows(2:end, 2), names(index));
        assert(str2double(rows(2:end, 3:4)), nthargout(2, @tensor_predict, fit, X));
    end

    labels = 1234567890123456 + index;
    fit = quiet_fit(X, labels, 'Classifier', 'lda');
    assert(quietly(@tensor_evaluate, fit, X, labels).accuracy, 100);
end
