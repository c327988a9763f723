function data = load_like(record, path, options, wanted)
    % mpstensor.files.load_any, for files that must be read as those of a record were. See
    % mpstensor.files.record_of.
    options.Size = record.Size;
    options.channels = record.channels;
    wanted.layout = record.layout;
    wanted.layout.resized = 0;
    if ~isempty(record.layout.kind)
        wanted.one_per_file = ~strcmp(record.layout.kind, 'rows');
    end
    wanted.pictures = record.pictures;
    data = mpstensor.files.load_any(path, options, wanted);
end
