function tests = test_network()
    % The forward pass, and its use in lifts and fits. test_network_files.m has the weights' files.
    tests = localfunctions();
end

% Tokens, as the lift arranges them: channel x row x column.
function Z = as_grid(tokens)
    across = sqrt(size(tokens, 1) - 1);
    Z = permute(reshape(tokens(2:end, :)', [], across, across), [1, 3, 2]);
end

% A call's result, and how many batches it sent through the network.
function [result, count] = counting_batches(call)
    profile('clear');
    profile('on');
    stop = onCleanup(@() profile('off'));
    result = quietly(call);
    table = profile('info').FunctionTable;
    count = sum([table(strcmp({table.FunctionName}, 'forward')).NumCalls]);
end

function each_layer_agrees_with_the_plain_version()
    sizes = {{}, {'hidden_size', 35, 'num_attention_heads', 5, 'patch_size', 2, ...
                  'image_size', 16, 'num_hidden_layers', 2}};
    for i = 1:2
        [folder, model] = tiny_network(sprintf('tiny%d', i), sizes{i}{:});
        side = model.config.image_size;
        X = rand(side, side, 3, 3);
        for layer = 1:model.config.num_hidden_layers
            [~, Z] = lift_train(X, 'network', 'Network', folder, 'Layer', layer, 'Cells', 99);
            assert_near(Z(:, :, :, 3), as_grid(plain_transformer(model, X(:, :, :, 3), layer)), ...
                        2e-5);
        end
    end
end

function a_larger_table_of_positions_is_resized()
    [folder, model] = tiny_network('tiny', 'patch_size', 56, 'image_size', 392);
    X = rand(224, 224, 3, 2);
    [~, Z] = lift_train(X, 'network', 'Network', folder);
    assert_near(Z(:, :, :, 2), as_grid(plain_transformer(model, X(:, :, :, 2), 4)), 2e-5);
end

function cells_and_the_class_token_are_pooled_from_the_tokens()
    [folder, model] = tiny_network('tiny', 'image_size', 24);
    X = randi([0, 255], 24, 24, 3, 2, 'uint8');
    tokens = plain_transformer(model, double(X(:, :, :, 2)) / 255, 4);
    [~, Z] = lift_train(X, 'network', 'Network', folder, 'Cells', 2);
    assert_near(Z(:, 2, 1, 2), mean(as_grid(tokens)(:, 4:6, 1:3)(:, :), 2), 2e-5);
    [~, Z] = lift_train(X, 'network', 'Network', folder, 'ClassToken', true);
    assert_near(Z(:, :, 2), [tokens(1, :); mean(tokens(2:end, :))]', 2e-5);
end

function grey_pictures_channels_first_and_other_ranges_are_the_same_pictures()
    folder = tiny_network('tiny');
    lifted = @(X, varargin) nthargout(2, @lift_train, X, 'network', 'Network', folder, varargin{:});
    X = randi([0, 255], 14, 17, 3, 4);
    assert_near(lifted(permute(X, [3, 1, 2, 4])), lifted(X), 1e-5);
    assert_near(lifted(squeeze(X(:, :, 1, :))), lifted(X(:, :, [1, 1, 1], :)), 1e-5);
    assert_near(lifted(X / 255), lifted(uint8(X)), 1e-5);
    assert_near(lifted(uint16(257 * X)), lifted(X), 1e-5);
    assert_near(lifted(X / 10 - 3, 'Range', [-3, 22.5]), lifted(X), 1e-5);
end

function black_and_white_come_from_every_picture()
    X = randi(100, 8, 8, 600);
    X(1, 1, 600) = 210;
    source = tensor_source(@(i) X(:, :, 300 * i - 299:300 * i), 2);
    for seed = 0:9
        call = {'network', 'Network', tiny_network('tiny'), 'Seed', seed};
        assert([lift_train(X, call{:}).range; lift_train(source, call{:}).range], [0, 255; 0, 255]);
    end
end

function a_stray_value_that_flattens_the_pictures_is_warned_of()
    X = rand(12, 12, 8);
    X(5) = 255;
    assert_warns(@() quiet_fit(X, mod(1:8, 2), 'Network', tiny_network('tiny')), ...
                 'flatPictures', '0 for black and 255 for white');
end

function with_one_picture_a_class_the_last_layer_is_trusted()
    fit = quiet_fit(rand(12, 12, 3), 1:3, 'Network', tiny_network('tiny'));
    assert(cellfun(@(member) member.lift.layer, fit.members), [4, 4]);
    assert(fit.weight, 0);
end

function the_real_network_agrees_with_the_transformers_library()
    slow();
    outside = load(data_path('network', 'dinov2_small_reference.mat'));
    lifted = @(varargin) nthargout(2, @lift_train, outside.picture, 'network', 'SampleDim', 4, ...
                                   'Network', real_network(), varargin{:});
    ours = [lifted('ClassToken', true)(:, 1); lifted('Cells', 16)(:)];
    expected = double([outside.tokens(1, :)'; as_grid(outside.tokens)(:)]);
    assert(norm(ours - expected) / norm(expected) < 1e-4);
end

function the_real_network_tells_ants_from_bees()
    slow();
    files = mpstensor.list_files(data_path('network', 'ants_bees'), 'jpg$', 2);
    files = files(1:4:end);
    labels = regexprep(files, '.*/(ants|bees)/.*', '$1');
    is_test = ~cellfun('isempty', strfind(files, 'ants_bees/val/'));
    fit = quiet_fit(files(~is_test), labels(~is_test), 'Network', real_network());
    assert(fit.input.sample_size, [224, 224, 3]);
    assert(success_rate(tensor_predict(fit, files(is_test)), labels(is_test)) > 85);
end

function a_fit_weighs_its_recipes_beside_the_others()
    [X, labels] = striped_images(12, 60);
    fit = quiet_fit(X(:, :, 1:40), labels(1:40), 'Network', tiny_network('tiny'));
    assert(all(ismember({'network', 'gradients'}, {fit.ranking.lift})));
    assert(tensor_predict(fit, X(:, :, 41:end)), labels(41:end));
end

function each_picture_goes_through_the_network_once()
    [X, labels] = striped_images(12, 30);
    call = {labels, 'Network', tiny_network('tiny'), 'Lift', 'network', 'Folds', 2};
    one_pass = numel(mpstensor.network.batches(30));
    [fit, count] = counting_batches(@() tensor_fit(X, call{:}));
    assert(count, one_pass);
    [~, count] = counting_batches(@() tensor_predict(fit, flip(X, 1)));
    assert(count, one_pass);
    [~, count] = counting_batches(@() tensor_crossval(flip(X, 2), call{:}));
    assert(count, one_pass);
end

function a_source_and_a_compact_fit_predict_as_the_array_does()
    [X, labels] = striped_images(12, 40);
    call = {labels, 'Network', tiny_network('tiny'), 'Lift', 'network', 'Effort', 'quick'};
    fit = quiet_fit(X, call{:});
    assert(~isempty(regexp(tensor_summary(fit), 'layer \d of tiny', 'once')));
    source = tensor_source(@(i) X(:, :, 10 * i - 9:10 * i), 4);
    scores_of = @(fit, Y) nthargout(2, @tensor_predict, fit, Y);
    assert_near(scores_of(quiet_fit(source, call{:}), source), scores_of(fit, X), 1e-4);
    assert_near(scores_of(tensor_compact(fit), X), scores_of(fit, X), 0.02);
end

function files_are_read_at_the_size_of_the_network()
    for i = 1:8
        put_image(sprintf('photos/c%d/%d.png', mod(i, 2), i), randi(255, 90 + i, 100, 'uint8'));
    end
    folder = tiny_network('tiny', 'patch_size', 24, 'image_size', 96);
    call = {'Network', folder, 'Lift', 'network', 'Effort', 'quick'};
    assert(quietly(@quiet_fit, 'photos', call{:}).input.sample_size, [96, 96]);
    shrunk = quietly(@load_tensors, 'photos');
    assert_warns(@() quiet_fit(shrunk, call{:}), 'smallPictures', '''Size'', 96');
end

function what_is_no_picture_is_refused()
    fitting = @(X, varargin) quiet_fit(X, [1, 1, 2, 2], 'Network', tiny_network('tiny'), ...
                                       varargin{:});
    assert_refused(@() fitting(rand(30, 4)), 'lift', 'are 30.*pictures');
    assert_refused(@() fitting(rand(3, 200, 4)), 'lift', 'are 3x200.*pictures');
    assert_refused(@() fitting(rand(12, 12, 12, 4)), 'lift', '12x12x12');
    assert_refused(@() fitting(rand(12, 12, 4) * 1i), 'lift', 'complex');
    assert_refused(@() fitting(rand(12, 12, 4), 'Rate', 100), 'lift', 'Rate');
    assert_refused(@() fitting({rand(9, 20), rand(9, 21), rand(9), rand(9)}), 'lift', 'sequences');
end

function bad_options_are_refused()
    X = rand(12, 12, 4);
    folder = tiny_network('tiny');
    assert_refused(@() lift_train(X, 'network'), 'option', 'needs the option ''Network''');
    assert_refused(@() lift_train(X, 'network', 'Network', folder, 'Layer', 5), 'option', 'has 4');
    assert_refused(@() lift_train(X, 'network', 'Network', folder, 'Range', [1, 0]), 'option', ...
                   'black, white');
    assert_refused(@() quiet_fit(X, [1, 1, 2, 2], 'Network', 'resnet'), 'option', 'dinov2-small');
    assert_refused(@() quiet_fit(X, [1, 1, 2, 2], 'Network', folder, 'Lift', 'none'), ...
                   'optionConflict', 'leaves out');
    assert_refused(@() quiet_fit(X, [1, 1, 2, 2], 'Lift', 'network'), 'option', '''Network''');
end
