function source = tensor_source(from, varargin)
    % TENSOR_SOURCE  Samples that are read a batch at a time, for data larger than memory.
    %
    %   source = tensor_source(pattern, ...)        such as 'data/part*.mat', in natural order
    %   source = tensor_source(files, ...)          a cellstr of .mat files
    %   source = tensor_source(@(i) batch, count, ...)
    %
    % A source stands in for the array in mps_train, hooi_train, mpca_train, ttpca_train, the
    % projections, tensor_features and tensor_predict, and gives the same results. Batches may be
    % uneven, empty or of one sample. They are read several times, and must be the same each time.
    %
    % Options:
    %   'Variable'    The variable to take from each file (X, or the only one that fits).
    %   'SampleSize'  The size of one sample. Give it if all the first batches are single samples,
    %                 which look like batches of smaller ones.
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
    require_inputs(nargin, 1, Inf, 'source = tensor_source(files_or_function, ...)');
    is_function = isa(from, 'function_handle');
    [given, pairs] = take_positional(varargin, is_function);
    options = mpstensor.parse_options(pairs, {'Variable', '', 'text'
                                              'SampleSize', [], 'sizes'
                                              'Memory', 5e8, 'amount'
                                              'Verbose', true, 'flag'});
    if is_function
        files = {};
        read = from;
        count = mpstensor.check_value('the count of batches', given{1}, 'count');
    else
        files = find_files(from);
        read = @(i) mpstensor.internal.read_batch_file(files{i}, options.Variable);
        count = numel(files);
    end
    source = struct('read', read, 'batch_count', count, 'files', {files}, ...
                    'sample_size', options.SampleSize, 'memory', options.Memory, ...
                    'verbose', options.Verbose);
end

function files = find_files(from)
    if iscellstr(from)
        files = cellfun(@mpstensor.full_path, from(:), 'UniformOutput', false);
        return
    elseif ~ischar(from) || ~isrow(from)
        error('mpstensor:source', ...
              'a source is made from a pattern, a cellstr or a function, not %s', ...
              mpstensor.describe(from));
    end
    pattern = mpstensor.full_path(from);
    if isfolder(pattern)
        pattern = [pattern filesep '*.mat'];
    end
    files = match(pattern, 1);
    if isempty(files)
        error('mpstensor:missingFile', 'no file matches %s', pattern);
    end
end

% Only * and ? are special. `kind` is 1 for files and 2 for folders.
function paths = match(pattern, kind)
    if ~any(pattern == '*' | pattern == '?')
        is_there = [isfile(pattern), isfolder(pattern)];
        paths = repmat({pattern}, is_there(kind), 1);
        return
    end
    [parent, name, extension] = fileparts(pattern);
    expression = regexprep([name extension], {'([\\^$.+()\[\]{}|])', '\*', '\?'}, ...
                           {'\\$1', '.*', '.'});
    paths = cell(0, 1);
    for folder = match(parent, 2)'
        [files, folders] = mpstensor.list_files(folder{1}, ['^' expression '$'], 0);
        fitting = ~cellfun('isempty', ...
                           regexpi(folders, ['[\\/](?=[^\\/]*$)' expression '$'], 'once'));
        found = {files, folders(fitting)};
        paths = [paths; found{kind}];
    end
end

%!test
%! X = reshape(sin((1:240) .^ 2), 4, 5, 12);
%! source = tensor_source(@(i) X(:, :, 4 * i - 3:4 * i), 3);
%! assert(mps_train(source).factors, mps_train(X).factors, 1e-10);
%!error <no file matches> tensor_source(fullfile(tempname(), '*.mat'))
