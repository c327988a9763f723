function data = load_gait(varargin)
    % LOAD_GAIT  Read the USF gait tensors as Haiping Lu distributes them, at any of his sizes.
    %
    %   data = load_gait(path, name, value, ...)
    %
    % `path` is the folder of Gal.mat and PrbA.mat to PrbG.mat (or USF17Gal.mat, ...). With no
    % path, looks under the folder that MPSTENSOR_DATA names. `data` has the gallery's X and
    % `labels`, and `probes`: a struct array with `name`, X and `labels`. In a probe, label 0
    % stands for people who are not in the gallery.
    %
    % Options:
    %   'Probes'   Letters, such as 'ACDF' (all that are there).
    %   'Variable', 'LabelVariable'   As in load_coil.
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   data = load_gait([], 'Probes', 'A');
    %   size(data.probes(1).X)
    %
    % See also experiment_gait, match_sequences.
    [path, options] = path_and_options(varargin, [{'Probes', '', 'any'}; variable_options()]);
    files = find_data(path, 'gait');
    gallery = files{1};
    [X, labels] = read_labelled(gallery, options, 'fea3D', 'gnd');
    data = struct('X', X, 'labels', {labels}, 'probes', struct('name', {}, 'X', {}, 'labels', {}));

    names = num2cell('ABCDEFG');
    if ischar(options.Probes)
        options.Probes = num2cell(options.Probes);
    end
    if ~isempty(options.Probes)
        names = mpstensor.check_value('''Probes''', options.Probes, {names});
    end
    for name = names
        files = mpstensor.list_files(fileparts(gallery), ['^(USF17)?Prb' name{1} '\.mat$'], 0);
        if isempty(files) && isempty(options.Probes)
            continue
        elseif isempty(files)
            error('mpstensor:missingFile', 'there is no Prb%s.mat beside %s', name{1}, gallery);
        end
        [X, labels] = read_labelled(files{1}, options, 'fea3D', 'gnd');
        if ~isequal(size(X, 1:3), size(data.X, 1:3))
            error('mpstensor:sampleSize', 'the samples of %s are %s, and the gallery''s %s', ...
                  files{1}, mpstensor.size_text(size(X, 1:3)), ...
                  mpstensor.size_text(size(data.X, 1:3)));
        end
        data.probes(end + 1) = struct('name', name{1}, 'X', X, 'labels', {labels});
    end
end

%!error <no USF gait data at> load_gait(tempname())
