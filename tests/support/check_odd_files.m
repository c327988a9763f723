function check_odd_files()
    % Rare kinds of TIFF and gzip must be right, or refused by name, with or without the libraries.
    for each = {'thumbnail_first', 'with_mask', 'byte_palette'}
        check_read(fixture('awkward', 'third'), each{1});
    end
    for each = {'pyramid', 'turned_second', 'only_a_copy', 'truncated', 'imagej', ...
                'premultiplied', 'not_premultiplied', 'jpeg'}
        check_read(fixture('odd_files'), each{1});
    end

    assert_refused(@() load_tensors(fixture('awkward', 'third', 'deep.tif')), 'badFile', ...
                   'deep.tif.*ImageDepth.*tifffile');
    for each = {'below', 'SubIFDs.*series=1'; 'two_series', 'several series'
                'metamorph', 'MetaMorph'; 'sparse', 'no bytes'; 'bad_strip', 'Corrupt JPEG'}'
        assert_refused(@() load_tensors(fixture('odd_files', [each{1} '.tif'])), 'badFile', ...
                       [each{1} '.tif.*' each{2}]);
    end
    assert_warns(@() load_tensors(fixture('odd_files', 'unmarked.tif')), 'firstPage', 'larger');
    check_spare_bytes();
end

function check_read(folder, name)
    expected = load(fullfile(folder, 'expected.mat')).(name);
    assert(isequal(load_tensors(fullfile(folder, [name '.tif'])).X, expected), ...
           '%s is misread', name);
end

function check_spare_bytes()
    X = single(rand(4, 5, 3));
    put_nifti('a.nii', X, eye(3));
    for spare = [1, 40000]
        stream = fopen('a.nii.gz', 'wbz');
        fwrite(stream, [mpstensor.files.read_file('a.nii'); randi(255, spare, 1)]);
        fclose(stream);
        data = load_tensors('a.nii.gz');
        assert(data.X, X);
        assert(any(strncmp(data.notes, 'bytes after', 11)));

        % The checksum lies beyond the spare bytes, and must still be heeded.
        bytes = mpstensor.files.read_file('a.nii.gz');
        bytes(end - 5) = bitxor(bytes(end - 5), 1);
        mpstensor.write_file('b.nii.gz', bytes);
        assert_refused(@() load_tensors('b.nii.gz'), 'badFile', 'damaged');
    end
end
