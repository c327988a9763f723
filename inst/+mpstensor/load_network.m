function record = load_network(name)
    % MPSTENSOR.LOAD_NETWORK  Fetch a pretrained network, or read one from a folder.
    %
    %   mpstensor.load_network('dinov2-small');
    %   mpstensor.load_network(folder);
    %
    % The option 'Network' does this by itself. Call it where a saved fit lacks its weights.
    %
    % 'dinov2-small' is downloaded once, checked, and kept in ~/.cache/mpstensor, or under
    % XDG_CACHE_HOME. It comes from huggingface.co, or from the mirror that HF_ENDPOINT names.
    % A folder holds config.json and model.safetensors of a DINOv2 model, and serves until Octave
    % ends or is cleared. The result is what a fit keeps: the `name`, `checksum` and `config`.
    %
    % Example:
    %   folder = '~/models/dinov2-small';
    %   if isfolder(folder)
    %       mpstensor.load_network(folder);
    %   end
    %
    % See also tensor_fit, lift_train.
    mpstensor.internal.check_inputs(nargin, 1, 1, 'mpstensor.load_network(name)');
    mpstensor.check_value('''Network''', name, 'text');
    folder = mpstensor.full_path(name);
    models = mpstensor.network.known_models();
    model = models(strcmpi(name, {models.name}));

    if isscalar(model) && ~isfile([folder '/model.safetensors'])
        network = read_cached(model);
        if isempty(network)
            download(model);
            network = mpstensor.network.read(model.folder);
        end
        network.record.name = model.name;
    elseif isfolder(folder)
        network = mpstensor.network.read(folder);
    else
        error('mpstensor:option', ['''Network'' is ''%s''; it must be ''%s'', or a folder ' ...
                                   'with config.json and model.safetensors'], ...
              name, strjoin({models.name}, ''', '''));
    end
    record = network.record;
    mpstensor.network.weights_of(record, network);
end

% The network in the cache, or [] if its files are missing or damaged.
function network = read_cached(model)
    try
        network = mpstensor.network.read(model.folder);
    catch failure
        if ~strcmp(failure.identifier, 'mpstensor:networkFile')
            rethrow(failure);
        end
        network = [];
        return
    end
    config = mpstensor.files.read_file([model.folder '/config.json']);
    if ~strcmp(network.record.checksum, model.checksum) || ...
       ~strcmp(mpstensor.network.sha256(config), model.config_checksum)
        network = [];
    end
end

% Both files are checked in memory, so nothing reaches the disk unless it is whole.
function download(model)
    fprintf('mpstensor: fetching %s (%s)\n  from %s\n  into %s\n', model.name, model.credit, ...
            model.address, model.folder);
    config = fetch(model, 'config.json', model.config_checksum);
    weights = fetch(model, 'model.safetensors', model.checksum);
    mpstensor.write_file([model.folder '/model.safetensors'], weights);
    mpstensor.write_file([model.folder '/config.json'], config);
end

function bytes = fetch(model, file, checksum)
    address = [model.address '/' file];
    try
        if mpstensor.is_octave()
            bytes = uint8(urlread(address));
        else
            bytes = webread(address, weboptions('ContentType', 'binary', 'Timeout', 60));
        end
        assert(strcmp(mpstensor.network.sha256(bytes), checksum), ...
               'the %d bytes that came have the wrong checksum', numel(bytes));
    catch failure
        error('mpstensor:download', ...
              ['cannot fetch %s: %s. Try again; or get config.json and model.safetensors on ' ...
               'another machine, and give their folder as ''Network'''], address, failure.message);
    end
end
