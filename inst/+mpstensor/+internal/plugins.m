function plugins = plugins(kind)
    % The plug-ins in the folder +mpstensor/+<kind>, as a struct row, by `order` and then by name.
    folder = mpstensor.internal.plugin_folder(kind);
    entries = mpstensor.internal.entries_of(folder);
    names = sort(regexp(entries(:)', '^[a-zA-Z]\w*(?=\.m$)', 'match', 'once'));
    names = names(~cellfun('isempty', names));

    plugins = cellfun(@(name) {mpstensor.internal.plugin(kind, name)}, names);
    plugins = [plugins{:}];

    [~, order] = sort([plugins.order]);
    plugins = plugins(order);
end
