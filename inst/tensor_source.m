function source = tensor_source(from, varargin)
    % TENSOR_SOURCE  Samples that are read a batch at a time, for data larger than memory.
    %
    %   source = tensor_source(pattern, ...)        such as 'data/part*.mat', in natural order
    %   source = tensor_source(files, ...)          a cellstr of files
    %   source = tensor_source(folder, ...)
    %   source = tensor_source(@(i) batch, count, ...)
    %
    % A source stands in for the array in tensor_fit, tensor_predict, the lifts, mps_train,
    % hooi_train, mpca_train, ttpca_train, the projections and tensor_features. Batches may be
    % uneven, empty or of one sample. They are read several times, and must be the same each time.
    %
    % Files may be in any format of load_tensors but .zip. A file of arrays or a table is a batch.
    % Images, volumes, sounds of one length and the files of class folders are one sample each.
    % tensor_fit(source) takes the labels that the files or the folders have, and keeps the files of
    % a clip or a person in one fold.
    %
    % Options:
    %   'Variable'    The variable to take from each file (X, or the only one that fits).
    %   'SampleSize'  The size of one sample. Give it if all the first batches are single samples,
    %                 which look like batches of smaller ones.
    %   'SampleDim'   Where the samples lie in a batch: last, or as a file's format or its count of
    %                 labels shows.
    %   'Size', 'Gray', 'Labels', 'LabelVariable', 'GroupVariable', 'MaxBytes'   As in load_tensors.
    %   'Memory'      Bytes in which shrunken samples may be kept, to spare passes (5e8).
    %   'Verbose'     Whether long passes show progress (true).
    %
    % Example:
    %   X = rand(8, 8, 3, 40);
    %   source = tensor_source(@(i) X(:, :, :, 10 * i - 9:10 * i), 4);
    %   model = mps_train(source, 0.5);
    %   size(tensor_features(model, source))
    %
    % See also mps_train, tensor_mpi.
    mpstensor.internal.check_inputs(nargin, 1, Inf, ...
                                    'source = tensor_source(files_or_function, ...)');
    is_function = isa(from, 'function_handle');
    [given, pairs] = mpstensor.internal.positional(varargin, is_function);
    options = mpstensor.parse_options(pairs, {'Variable', '', 'text'
                                              'SampleSize', [], 'sizes'
                                              'SampleDim', [], 'size'
                                              'Size', [], 'sizes'
                                              'Gray', [], 'flag'
                                              'Labels', '', 'text'
                                              'LabelVariable', '', 'columns'
                                              'GroupVariable', '', 'columns'
                                              'MaxBytes', [], 'amount'
                                              'Memory', 5e8, 'amount'
                                              'Verbose', true, 'flag'});
    if is_function
        count = mpstensor.check_value('the count of batches', given{1}, 'count');
        source = mpstensor.data.make_source(from, count, [], options.Memory);
        source.sample_dim = options.SampleDim;
    else
        loading = mpstensor.files.loading_options(options);
        [files, labels, groups] = find_files(from, loading.Labels);
        source = mpstensor.files.open_files(mpstensor.files.headers_of(files), labels, groups, ...
                                            loading);
        if isempty(labels) && isempty(source.groups) && isfield(source, 'sample_files')
            source.groups = mpstensor.files.groups_of_list(source.sample_files);
        end
    end

    if ~isempty(options.SampleSize)
        source.sample_size = options.SampleSize;
    end
    source.memory = options.Memory;
    source.verbose = options.Verbose;
end

function [files, labels, groups] = find_files(from, labels_file)
    labels = [];
    groups = [];
    if iscellstr(from)
        files = cellfun(@mpstensor.full_path, from(:), 'UniformOutput', false);
        return
    elseif ~ischar(from) || ~isrow(from)
        error('mpstensor:source', ...
              'a source is made from a pattern, a cellstr or a function, not %s', ...
              mpstensor.describe(from));
    end

    path = mpstensor.full_path(from);
    if isfolder(path)
        [files, labels, groups] = files_of_folder(path, labels_file);
        if isempty(labels)
            doubt_parts(files, path);
        end
    else
        files = match(path, 'files');
    end
    if isempty(files)
        error('mpstensor:missingFile', 'no file matches %s', path);
    end
end

% A folder's own .mat files are its batches, whatever else it holds.
function [files, labels, groups] = files_of_folder(folder, labels_file)
    labels = [];
    groups = [];
    files = mpstensor.list_files(folder, '\.mat$', 0);
    if ~isempty(files)
        return
    end

    list = mpstensor.files.catalog(folder, ...
                                   @(files) mpstensor.files.choose_files(files, labels_file));
    if any(list.is_test)
        error('mpstensor:ambiguousData', ...
              ['%s is split into parts; make a source of one of them, ' ...
               'such as its folder train'], folder);
    end
    files = list.files;
    if list.has_classes
        labels = list.labels;
        [~, groups] = mpstensor.files.find_clips(list, false);
    end
end

function doubt_parts(files, folder)
    parts = cellfun(@(file) mpstensor.files.part_of(mpstensor.files.last_name(file)), files);
    if any(parts > 1) && ~all(parts > 1)
        warning('mpstensor:ambiguousData', ...
                ['the source of %s includes %s. To leave that part out, give a pattern or a ' ...
                 'cellstr of the other files'], ...
                folder, mpstensor.files.some_names(files(parts > 1)));
    end
end

% The 'files' or the 'folders' that a pattern stands for. Only * and ? are special.
function paths = match(pattern, kind)
    paths = cell(0, 1);
    wants_files = strcmp(kind, 'files');
    if ~any(pattern == '*' | pattern == '?')
        if (wants_files && isfile(pattern)) || (~wants_files && isfolder(pattern))
            paths = {pattern};
        end
        return
    end

    [parent, name, extension] = fileparts(pattern);
    escaped = regexprep([name extension], '([\\^$.+()\[\]{}|])', '\\$1');
    expression = ['^' strrep(strrep(escaped, '?', '.'), '*', '.*') '$'];
    for folder = match(parent, 'folders')'
        [found, folders] = mpstensor.list_files(folder{1}, expression, 0);
        if ~wants_files
            names = cellfun(@mpstensor.files.last_name, folders, 'UniformOutput', false);
            found = folders(mpstensor.internal.match_names(names, expression));
        end
        paths = [paths; found];
    end
end

%!test
%! X = reshape(sin((1:240) .^ 2), 4, 5, 12);
%! source = tensor_source(@(i) X(:, :, 4 * i - 3:4 * i), 3);
%! assert(mps_train(source).factors, mps_train(X).factors, 1e-10);
%!error <no file matches> tensor_source(fullfile(tempname(), '*.mat'))
