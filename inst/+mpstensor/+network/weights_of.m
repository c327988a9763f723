function network = weights_of(record, network)
    % The network that a lift's record names: one that has been read already, or else that in the
    % record's folder or in the cache. Nothing is downloaded. A `network` that is given is kept.
    persistent kept % the latest first
    most_kept = 3;
    is_it = @(network) strcmp(network.record.checksum, record.checksum) && ...
                       isequal(network.record.config, record.config);
    if isempty(kept)
        kept = {};
    end
    matches = cellfun(is_it, kept);
    if nargin < 2 && any(matches)
        network = kept{matches};
    elseif nargin < 2
        network = find_on_disk(record, is_it);
    end
    kept = [{network}, kept(~matches)];
    kept = kept(1:min(most_kept, end));
end

function network = find_on_disk(record, is_it)
    models = mpstensor.network.known_models();
    model = models(strcmp(record.checksum, {models.checksum}));
    folders = {model.folder};
    if ~any(strcmp(record.name, {models.name}))
        folders{end + 1} = record.name;
    end

    trouble = 'which are not on this machine';
    for folder = folders
        if isfile([folder{1} '/model.safetensors'])
            try
                network = mpstensor.network.read(folder{1});
                assert(is_it(network), 'the files in %s are damaged, or are another''s', folder{1});
                return
            catch failure
                trouble = ['but ' failure.message];
            end
        end
    end

    advice = 'Give a folder with its config.json and model.safetensors to mpstensor.load_network';
    if isscalar(model)
        advice = sprintf('%s, or fetch them with mpstensor.load_network(''%s'')', advice, ...
                         model.name);
    end
    error('mpstensor:networkMissing', 'this needs the weights of %s (SHA-256 %s), %s. %s', ...
          record.name, record.checksum, trouble, advice);
end
