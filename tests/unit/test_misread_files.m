function tests = test_misread_files()
    tests = localfunctions();
end

function check_tiff(name)
    [file, expected] = awkward([name '.tif']);
    assert(load_tensors(file).X, expected.(name));
    assert(mps_train(tensor_source({file, file}), 1).mean, double(expected.(name)));
end

function tiff_keeps_its_pages_and_bands()
    cellfun(@check_tiff, {'blank_first', 'bands', 'infrared', 'hyperstack'});
    assert_refused(@() load_tensors(awkward('blank_first.tif'), 'MaxBytes', 100), ...
                   'badFile|tooLarge', 'MaxBytes');
end

function without_libraries_a_file_is_right_or_refused()
    run = without_decoder();
    [~] = unlink('package/mpstensor_tiff.mex');
    [~] = unlink('package/mpstensor_inflate.mex');
    for name = {'blank_first', 'bands', 'infrared', 'hyperstack'}
        [file, expected] = awkward([name{1} '.tif']);
        run(sprintf(['try, X = load_tensors(''%s'').X; catch e, X = e.message; end; ' ...
                     'save(''-binary'', ''X.file'', ''X'');'], file));
        X = load('X.file').X;
        assert(isequal(X, expected.(name{1})) || (ischar(X) && ~isempty(strfind(X, 'libtiff'))), ...
               name{1});
    end
    run('check_outside_files();');
end

function files_that_other_libraries_read_are_read()
    [file, expected] = awkward('stray.jpg');
    assert(load_tensors(file).X, expected.stray);
    assert(load_tensors(awkward('with_notes.npz')).X, expected.with_notes);
    assert(ismember('Bär', load_tensors(awkward('dos_names.zip')).labels));
    assert(~isempty(load_tensors(awkward('root_entry.zip')).X));

    gif = fixture('outside_files', 'moving.gif');
    mpstensor.write_file('open.gif', fileread(gif)(1:end - 1));
    assert(quietly(@load_tensors, 'open.gif').X, load_tensors(gif).X);
    assert_refused(@() load_tensors(gif, 'MaxBytes', 100), 'badFile|tooLarge', 'MaxBytes');
    mpstensor.write_file('a.pgm', [uint8(sprintf('P5 2 2 255# note\n')), 1, 2, 3, 4]);
    assert(load_tensors('a.pgm').X, uint8([1, 2; 3, 4]));
end

function text_labels_of_matlab_73_do_not_vanish()
    assert_refused(@() load_tensors(awkward('matlab_73.mat')), 'badFile', '-v7');
end

function unread_kinds_are_named()
    for each = {'a.mp4', 'ffmpeg'; 'a.xlsx', 'CSV'}'
        mpstensor.write_file(each{1}, uint8(1:99));
        assert_refused(@() load_tensors(each{1}), 'badFile', each{2});
    end
    for k = 1:4
        put_image(sprintf('set/a/%d.png', k), uint8(magic(4)));
        mpstensor.write_file(sprintf('set/a/%d.czi', k), uint8(1:99));
    end
    assert_warns(@() load_tensors('set'), 'unreadFiles', 'czi');
end

% The count in the last record has 16 bits, and wraps round where a writer adds no zip64 record.
function a_zip_of_very_many_entries_is_read_to_its_end()
    slow();
    count = 65540;
    names = uint8(reshape(sprintf('%05d', 1:count), 5, []));
    names = [repmat(uint8('a/')', 1, count); names; repmat(uint8('.pgm')', 1, count)];
    names(end - 2:end, 7:end - 6) = repmat(uint8('log')', 1, count - 12); % saves unpacking them
    picture = [uint8('P5 2 1 255 '), 7, 9];
    checksum = 2375283881;
    word = @(x) typecast(uint32(x), 'uint8');
    each = @(bytes) repmat(uint8(bytes(:)), 1, count);
    shared = [20, 0, zeros(1, 8), word([checksum, 13, 13]), 11, 0, 0, 0];
    entries = [each([80, 75, 3, 4, shared]); names; each(picture)];
    offsets = reshape(word((0:count - 1) * size(entries, 1)), 4, []);
    index = [each([80, 75, 1, 2, 20, 0, shared, zeros(1, 10)]); offsets; names];
    last = [80, 75, 5, 6, 0, 0, 0, 0, 4, 0, 4, 0, word([numel(index), numel(entries)]), 0, 0];
    mpstensor.write_file('many.zip', [entries(:); index(:); last(:)]);
    assert(load_tensors('many.zip', 'Verbose', false).X, repmat(uint8([7, 9]), 1, 1, 12));
end

function small_arrays_read_together_are_those_read_alone()
    for kind = {'f2_C.npy', 'i2_big_F.npy'}
        source = fixture('outside_files', kind{1});
        for k = 1:3
            mpstensor.write_file(sprintf('%s/%d/x.npy', kind{1}(1:4), k), fileread(source));
        end
        format = mpstensor.internal.plugin('formats', 'npy');
        alone = format.read(source, []).X;
        assert(load_tensors(kind{1}(1:4)).X, cat(ndims(alone) + 1, alone, alone, alone));
    end
end
