function models = known_models()
    % The networks that can be fetched by name. Each is one fixed revision, with the SHA-256 of its
    % files, so a name always means the same weights.
    hub = regexprep(getenv('HF_ENDPOINT'), '/+$', '');
    if isempty(hub)
        hub = 'https://huggingface.co';
    end

    models.name = 'dinov2-small';
    models.credit = '88 MB; Oquab et al., 2023; Apache 2.0';
    models.address = [hub '/facebook/dinov2-small/resolve/' ...
                      'ed25f3a31f01632728cabb09d1542f84ab7b0056'];
    models.checksum = 'ae1e99fcefd534ed978cdeb8326f08030c96e28b7a81ffcbc98a857c84d14be1';
    models.config_checksum = '1809f83e3bdb1609a501a610ad4a742f4fd8ae44d72ca4aa0df52d1f2ac8628d';
    models.folder = [mpstensor.internal.cache_folder() '/' models.name];
end
