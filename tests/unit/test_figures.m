function tests = test_figures()
    tests = localfunctions();
end

function words = words_of(handle)
    words = get(findall(handle, 'type', 'text'), 'string');
end

function reconstructions_show_each_class_by_name()
    [X, index] = labelled_tensor([6, 5], 3, 4, 0.1);
    names = {'ant'; 'bee'; 'cat'};
    [index, order] = sort(index);
    X = X(:, :, order);
    for inputs = {{mps_train(X), X, names(index)}, {quiet_fit(X, names(index)), X}}
        handle = plot_reconstruction(inputs{1}{:});
        assert(all(ismember(names, words_of(handle))));
        assert(size(get(findobj(handle, 'type', 'image'), 'cdata'), 2), 3 * 7);
    end
end

function signals_are_drawn_as_traces()
    [E, labels] = rhythm_trials(2, 6, 100);
    handle = plot_reconstruction(mps_train(E), E, labels);
    assert(isempty(findobj(handle, 'type', 'image')));
    assert(nnz(cellfun('length', get(findobj(handle, 'type', 'line'), 'xdata')) == 100), 2 * 2 * 4);
end

function spectra_have_a_legend_and_name_their_modes()
    handle = plot_spectrum(mps_train(rand(4, 9, 3, 20)));
    assert(numel(findobj(handle, 'tag', 'legend')), 1);
    assert(nnz(~cellfun('isempty', regexp(words_of(handle), 'mode \d', 'once'))), 3);
end

function the_confusion_matrix_has_rates_and_upright_names_where_they_fit()
    handle = plot_confusion({'a', 'b', 'b', 'b'}, {'a', 'a', 'a', 'b'});
    assert(all(ismember({'33 %', '67 %', '100 %'}, words_of(handle))));
    assert(numel(findobj(handle, 'tag', 'colorbar')), 1);
    assert(get(findobj(handle, 'string', 'a'), 'rotation'), {0; 0});

    names = strcat('a long name ', num2cell('a':'l'));
    assert(sort([get(findobj(plot_confusion(names, names), 'string', names{1}), ...
                     'rotation'){:}]), [0, 90]);
end

function features_show_the_classes_apart()
    [X, labels] = striped_images(10, 30);
    handle = plot_features(quiet_fit(X, labels), X, labels);
    across = get(findobj(findobj(handle, 'type', 'axes', 'tag', ''), 'type', 'line'), 'xdata');
    assert(cellfun('length', across), [15; 15]);
    assert(max(across{1}) < min(across{2}) || max(across{2}) < min(across{1}));
end

function noise_looks_like_noise()
    X = randn(10, 10, 90);
    labels = mod(1:90, 3);
    handle = plot_features(quietly(@quiet_fit, X, labels, 'Shrinkage', 0.1, 'Lift', 'patches'), ...
                           X, labels);
    lines = findobj(findobj(handle, 'type', 'axes', 'tag', ''), 'type', 'line');
    for axis_name = {'xdata', 'ydata'}
        places = cell2mat(get(lines, axis_name{1}));
        assert(var(mean(places, 2), 1) < 0.2 * var(places(:), 1));
    end
end

function a_roc_curve_has_the_results_area()
    [X, labels] = labelled_tensor([5, 4], 3, 20, 2);
    for class_count = 2:3
        some = labels <= class_count;
        result = tensor_crossval(X(:, :, some), labels(some), 'Classifier', 'lda', 'Epsilon', ...
                                 0.9, 'Features', 6, 'Folds', 2, 'Verbose', false);
        panel = findobj(plot_roc(result), 'type', 'axes', 'tag', '');
        area_of = @(curve) trapz(get(curve, 'xdata'), get(curve, 'ydata'));
        assert(mean(arrayfun(area_of, findobj(panel, 'type', 'line', 'linewidth', 2))), ...
               result.auc, 1e-12);
    end
end

function the_importance_of_a_spectrum_is_a_curve_over_its_mean()
    map = [0, 0, 1, 3, 1, 0];
    handle = plot_importance(map', 'Mean', 1:6, 'Axis', 900:2:910);
    assert(isempty(findobj(handle, 'type', 'image')));
    panel = findobj(handle, 'type', 'axes', 'tag', '');
    assert(get(findobj(panel, 'linewidth', 2), {'xdata', 'ydata'}), {900:2:910, map});
    assert(get(findobj(panel, 'linewidth', 3), 'ydata'), 0:0.6:3, 1e-12);
end

function a_figure_is_saved_in_the_format_that_its_name_says()
    handle = mpstensor.open_figure(400, 300);
    plot(1:3);
    for each = {'a.pdf', '%PDF', 'MediaBox [0 0 288 216]'; 'a.SVG', '<?xml', '<svg'
                'a.eps', '%!PS', 'EPSF'; 'a.jpg', char([255, 216]), 'JFIF'
                'plain', char([137, 80, 78, 71]), 'IHDR'}'
        [file, start, mark] = each{:};
        mpstensor.save_figure(handle, file);
        bytes = fileread(file);
        assert(strncmp(bytes, start, numel(start)) && ~isempty(strfind(bytes, mark)), file);
    end
    assert(size(imread('a.jpg'), 1:2), [300, 400]);
    assert_refused(@() mpstensor.save_figure(handle, 'a.docx'), 'option', '\.pdf');
    assert(~isfile('a.docx'));
end
