function tests = test_saved_models()
    tests = localfunctions();
end

function saved = format_one()
    saved = load(project_path('tests', 'fixtures', 'models_format_1.mat'));
end

function models_of_format_one_still_work()
    saved = format_one();
    assert(numel(unique(cellfun(@(m) m.method, saved.models, 'UniformOutput', false))), 10);
    for i = 1:numel(saved.models)
        assert_near(apply_any(saved.models{i}, saved.X), saved.results{i}, 1e-11);
        assert(ischar(tensor_summary(saved.models{i})));
    end
end

function models_of_format_two_still_work()
    saved = load(fixture('models_format_2.mat'));
    assert(numel(unique(cellfun(@(m) m.method, saved.models, 'UniformOutput', false))), 12);
    for i = 1:numel(saved.models)
        assert_near(apply_any(saved.models{i}, saved.X), saved.results{i}, 1e-7);
        assert(ischar(tensor_summary(saved.models{i})));
    end
end

function models_of_formats_three_and_four_still_work()
    for format = 3:4
        saved = load(fixture(sprintf('models_format_%d.mat', format)));
        for i = 1:numel(saved.models)
            assert_near(apply_any(saved.models{i}, saved.X), saved.results{i}, 1e-7);
            assert(ischar(tensor_summary(saved.models{i})));
            if strcmp(saved.models{i}.method, 'fit')
                assert(saved.models{i}.format, format);
                novelty_of = @(X) mean(tensor_novelty(saved.models{i}, X));
                assert(novelty_of(flip(saved.X, 1)) > novelty_of(saved.X));
            end
        end
    end
end

function fits_of_every_task_and_lift_still_predict()
    saved = load(fixture('fits_format_2.mat'));
    assert(numel(saved.fits), 12);
    for i = 1:numel(saved.fits)
        [predicted, scores] = tensor_predict(saved.fits{i}, saved.samples{i});
        if isempty(scores)
            assert_near(predicted, saved.results{i}{1}, 1e-4);
        else
            assert(predicted, saved.results{i}{1});
            assert_near(scores, saved.results{i}{2}, 1e-4);
        end
        assert(ischar(tensor_summary(saved.fits{i})));
    end
end

function new_models_keep_every_field_of_every_format()
    save_models('new.mat');
    fresh = load('new.mat');
    for format = 1:4
        saved = load(fixture(sprintf('models_format_%d.mat', format)));
        for i = 1:numel(saved.models)
            assert(all(isfield(fresh.models{i}, fieldnames(saved.models{i}))));
        end
    end
end

function models_survive_every_file_format()
    slow();
    saved = load(fixture('models_format_4.mat'));
    for format = {'-text', '-binary', '-v6', '-v7', '-zip', '-hdf5'}
        for i = 1:numel(saved.models)
            model = saved.models{i};
            save(format{1}, 'model.file', 'model');
            loaded = load('model.file');
            assert(apply_any(loaded.model, saved.X), apply_any(model, saved.X));
        end
    end
end

% A cache is tied to its files' paths and times, so the fixture gets those of a fresh one.
function a_cache_of_format_one_is_still_read()
    imwrite(zeros(8, 'uint8'), 'obj1__0.png');
    pause(3.1);
    load_coil('.', 'Cache', 'cache', 'Size', 2);
    files = mpstensor.list_files('cache', 'mat$', 0);
    old = load(project_path('tests', 'fixtures', 'cache_format_1.mat'));
    fresh = load(files{1});
    old.signature = fresh.signature;
    mpstensor.write_file(files{1}, old);
    assert(load_coil('.', 'Cache', 'cache', 'Size', 2).X, repmat(uint8(7), 2, 2, 3));
end

function the_new_kinds_of_formats_three_and_four_still_work()
    for format = 3:4
        for row = load(fixture(sprintf('more_models_format_%d.mat', format))).rows'
            assert(feval(row{1:3}), row{4}, 1e-6);
            assert(ischar(tensor_summary(row{2})));
        end
    end
end

function fits_with_a_network_on_points_and_on_windows_still_work()
    mpstensor.load_network(tiny_network('tiny'));
    for row = load(fixture('newer_fits_format_4.mat')).rows'
        assert(feval(row{1:3}), row{4}, 1e-4);
        assert(ischar(tensor_summary(row{2})));
    end
end
