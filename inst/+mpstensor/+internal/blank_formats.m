function format = blank_formats(name)
    % What a file in +formats may set, with the defaults. It must set `pattern` and `read`.
    format.name = name;
    format.order = Inf;

    % A regular expression for the names of its files, in any letter case.
    format.pattern = '';

    % {offset, text} that shows such a file whose name has no ending, if anything does.
    format.signature = {};

    % contents = read(file, options) is a struct of named arrays, indexed as the program that wrote
    % them would. It must not trust a header. `options` has MaxBytes.
    format.read = [];

    % For speed, arrays = read_alike(files) may read many files of one array each. It leaves the
    % cell of a file empty for `read`.
    format.read_alike = [];

    % What a file holds: 'sample' (one), 'samples first', 'samples last', the 'rows' of a table,
    % or 'files' to unpack. For those, `read` gives the folder that it has filled.
    format.holds = 'samples first';

    % Files of one family are read together, and brought to one form:
    %   'arrays'    As they are. A scan adds `is_scan`, its `directions` and its `voxel` size.
    %   'pictures'  Height x width x channels x pages.
    %   'slices'    Scans that may be parts of a volume.
    %   'sounds'    Channel x time, with a `rate`.
    %   'tables'    With the names of their `columns`.
    format.family = 'arrays';

    % Whether it has scans, which are turned to lie alike if all the files are such.
    format.is_scan = false;
end
