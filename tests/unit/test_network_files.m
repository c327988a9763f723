function tests = test_network_files()
    % How a network's weights are fetched, found and checked. Downloads come from a local folder.
    tests = localfunctions();
end

function bytes = bytes_of(file)
    bytes = uint8(fileread(file));
end

% The folder from which dinov2-small is fetched, for as long as `restore` is held.
function [folder, restore] = local_mirror()
    restore = set_variable('HF_ENDPOINT', ['file://' pwd() '/mirror']);
    models = mpstensor.network.known_models();
    folder = models.address(8:end);
end

function files = cached_files()
    files = glob({[getenv('XDG_CACHE_HOME') '/*/*/*'], [getenv('XDG_CACHE_HOME') '/*/*/.*[!.]']});
end

% Reading other networks makes Octave forget those that it holds.
function forget_networks()
    for heads = [1, 3, 4]
        mpstensor.load_network(tiny_network('other', 'num_attention_heads', heads));
    end
end

function nothing_is_fetched_unless_a_model_is_named()
    [~, restore] = local_mirror();
    [X, labels] = striped_images(12, 20);
    assert(~any(strcmp({quiet_fit(X, labels, 'Effort', 'quick').ranking.lift}, 'network')));
    lift_train(X, 'network', 'Network', tiny_network('tiny'));
    assert(~isfolder(getenv('XDG_CACHE_HOME')));
end

function a_download_that_fails_or_is_another_file_leaves_nothing()
    [folder, restore] = local_mirror();
    fetch = @() mpstensor.load_network('dinov2-small');
    assert_refused(fetch, 'download', 'config.json.*give their folder');
    tiny_network(folder);
    assert_refused(fetch, 'download', 'wrong checksum');
    assert(isempty(cached_files()));
end

function a_download_is_announced_checked_and_kept()
    slow();
    original = real_network();
    weights = bytes_of([original '/model.safetensors']);
    [folder, restore] = local_mirror();
    fetch = @() mpstensor.load_network('dinov2-small');
    mpstensor.write_file([folder '/config.json'], bytes_of([original '/config.json']));

    mpstensor.write_file([folder '/model.safetensors'], weights(1:end - 1));
    assert_refused(fetch, 'download', 'safetensors: the 88249959 bytes.*wrong checksum');
    assert(isempty(cached_files()));

    mpstensor.write_file([folder '/model.safetensors'], weights);
    [record, printed] = quietly(fetch);
    assert(record.name, 'dinov2-small');
    assert(~isempty(regexp(printed, '88 MB.*from file:.*mirror.*into', 'once')));
    assert(isempty(nthargout(2, @quietly, fetch)));

    % A damaged copy is fetched anew.
    config = fileread(cached_files(){1});
    mpstensor.write_file(cached_files(){1}, strrep(config, 'heads": 6', 'heads": 3'));
    assert(quietly(fetch), record);
    weights(end - 1) = bitxor(weights(end - 1), 1);
    mpstensor.write_file(cached_files(){2}, weights);
    assert(quietly(fetch), record);
end

function a_saved_lift_names_its_weights_and_asks_for_them()
    X = rand(12, 12, 3);
    [lift, Z] = lift_train(X, 'network', 'Network', tiny_network('tiny'));
    assert(lift.network.checksum, hash('sha256', fileread('tiny/model.safetensors')));
    assert(sizeof(lift) < 1000);
    look = @() lift_apply(lift, rand(12));

    forget_networks();
    assert(size(look()), [12, 4, 4]);

    forget_networks();
    rename('tiny', 'moved');
    assert(ischar(tensor_summary(lift)));
    assert_refused(look, 'networkMissing', [lift.network.checksum '.*load_network']);
    tiny_network('tiny', 'mlp_ratio', 2);
    assert_refused(look, 'networkMissing', 'are another''s');
    mpstensor.load_network('moved');
    lift_train(rand(9, 9, 2), 'network', 'Network', 'other'); % so that X is run anew
    assert(lift_apply(lift, X), Z);

    models = mpstensor.network.known_models();
    [lift.network.name, lift.network.checksum] = deal(models.name, models.checksum);
    assert_refused(@() lift_apply(lift, X), 'networkMissing', 'load_network\(''dinov2-small');
end

function unsuitable_models_are_refused_by_name()
    reading = @() mpstensor.load_network('tiny');
    for row = {'model_type', 'vit', 'only ''dinov2'''; 'use_swiglu_ffn', true, 'swiglu'
               'num_attention_heads', 5, 'do not fit'; 'layer_norm_eps', 'small', 'norm_eps'}'
        tiny_network('tiny', row{1:2});
        assert_refused(reading, 'networkFile', row{3});
    end

    for row = {'config.json', 'layers":4', 'layers":4000000', 'layer.4.* is missing'
               'config.json', 'size":12', 'size":14', 'calls for 14x3x4x4'
               'config.json', '{', repmat('[', 1, 1e5), 'JSON is damaged'
               'model.safetensors', 'F32', 'F16', 'convert'}'
        file = [tiny_network('tiny') '/' row{1}];
        mpstensor.write_file(file, strrep(fileread(file), row{2:3}));
        assert_refused(reading, 'networkFile', row{4});
    end

    file = [tiny_network('tiny') '/model.safetensors'];
    mpstensor.write_file(file, [bytes_of(file)(1:end - 4), typecast(single(NaN), 'uint8')]);
    assert_refused(reading, 'networkFile', 'NaN');
    bytes = bytes_of([tiny_network('tiny') '/model.safetensors']);
    bytes(end - 9999:end - 4000) = 0;
    mpstensor.write_file(file, bytes);
    assert_refused(reading, 'networkFile', 'all zeros');
    delete(file);
    assert_refused(reading, 'networkFile', 'must hold model.safetensors');
end

function bytes = damaged(bytes, reach)
    letters = uint8('0123456789-.e,:"[]{}');
    places = randi(reach, 1, randi(3));
    switch randi(4)
        case 1
            bytes(places) = randi([0, 255], size(places));
        case 2
            bytes(places) = letters(randi(numel(letters), size(places)));
        case 3
            digits = find(isdigit(char(bytes(1:reach))));
            bytes(digits(randi(numel(digits)))) = letters(randi(13));
        otherwise
            bytes = bytes(1:randi(numel(bytes)) - 1);
    end
end

% Some damage is harmless, such as another epsilon or the name of a setting that may be left out.
function fuzz_files(trials)
    folder = tiny_network('tiny', 'num_hidden_layers', 1);
    files = strcat(folder, {'/config.json', '/model.safetensors'});
    whole = cellfun(@bytes_of, files, 'UniformOutput', false);
    reaches = [numel(whole{1}), 8 + double(typecast(whole{2}(1:8), 'uint64'))];
    refused = 0;
    for trial = 1:trials
        k = 1 + (rand() < 0.7);
        mpstensor.write_file(files{k}, damaged(whole{k}, reaches(k)));
        try
            [~, Z] = lift_train(rand(8, 8, 2), 'network', 'Network', folder);
            assert(all(isfinite(Z(:))));
        catch failure
            assert(strcmp(failure.identifier, 'mpstensor:networkFile'), '%s', failure.message);
            refused = refused + 1;
        end
        mpstensor.write_file(files{k}, whole{k});
    end
    assert(refused > trials / 2);
end

function damaged_files_are_refused()
    fuzz_files(60);
end

function many_damaged_files_are_refused()
    slow();
    fuzz_files(800);
end
