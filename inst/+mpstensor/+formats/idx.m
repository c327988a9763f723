function format = idx()
    % The files of MNIST and its kin, gzipped or not.
    format.pattern = '([-.]idx\d*(-\w+)?|-ubyte)(\.gz)?$';
    format.read = @read;
end

function contents = read(file, options)
    read_start = @(count) mpstensor.files.read_start(file, count, options.MaxBytes);

    % Two zeros, the type and the order; then the sizes.
    header = read_start(4);
    codes = [8, 9, 11, 12, 13, 14];
    types = {'uint8', 'int8', 'int16', 'int32', 'single', 'double'};
    if any(header(1:2)) || ~any(header(3) == codes) || header(4) == 0
        mpstensor.files.refuse(file, 'it does not start as an IDX file does');
    end
    type = types{header(3) == codes};
    start = 4 + 4 * double(header(4));
    sizes = mpstensor.files.integers(read_start(start), 4, 4, double(header(4)), true, file)';
    mpstensor.files.check_sizes(sizes, file);

    width = numel(typecast(zeros(1, type), 'uint8'));
    bytes = mpstensor.files.read_start(file, start + width * prod(sizes), options.MaxBytes, 'all');
    values = mpstensor.files.as_numbers(bytes(start + 1:end), type, true);

    % The last index runs fastest. One size gives a column.
    sizes(end + 1:2) = 1;
    contents.X = permute(reshape(values, sizes(end:-1:1)), numel(sizes):-1:1);
end
