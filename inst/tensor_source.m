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
    % If any is complex, the first must be so too.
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
    %   'Size', 'Gray', 'Labels', 'LabelVariable', 'GroupVariable', 'MaxBytes', 'BadFiles'
    %                 As in load_tensors.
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
    table = mpstensor.files.option_rows('Variable', 'SampleDim', 'Size', 'Gray', 'Labels', ...
                                        'LabelVariable', 'GroupVariable', 'MaxBytes', ...
                                        'BadFiles', 'Verbose');
    options = mpstensor.parse_options(pairs, [table; {'SampleSize', [], 'sizes'
                                                      'Memory', 5e8, 'amount'}]);
    if is_function
        count = mpstensor.check_value('the count of batches', given{1}, 'count');
        source = mpstensor.data.make_source(from, count, [], options.Memory);
        source.sample_dim = options.SampleDim;
    else
        source = mpstensor.files.open_files(from, mpstensor.files.loading_options(options));
    end

    if ~isempty(options.SampleSize)
        source.sample_size = options.SampleSize;
    end
    source.memory = options.Memory;
    source.verbose = options.Verbose;
end

%!test
%! X = reshape(sin((1:240) .^ 2), 4, 5, 12);
%! source = tensor_source(@(i) X(:, :, 4 * i - 3:4 * i), 3);
%! assert(mps_train(source).factors, mps_train(X).factors, 1e-10);
%!error <no file matches> tensor_source(fullfile(tempname(), '*.mat'))
