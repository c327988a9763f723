function [advice, is_known] = advice_on(file)
    % What a file is that cannot be read, and how to get its data in. `is_known` says that its
    % ending is that of some kind of data.
    kinds = {'mp4|m4v|avi|mov|mkv|webm|wmv|mpe?g', 'a video', ...
             'Unpack each to a folder of frames: ffmpeg -i clip.mp4 class/clip/%04d.png'
             'xlsx?|xlsm|ods|numbers', 'a workbook', ...
             'Save its sheet as CSV: soffice --headless --convert-to csv book.xlsx'
             'h5|hdf5?|nc', 'HDF5 or netCDF', ...
             'Load it, and give its arrays: stored = load(''-hdf5'', file)'
             'edf|bdf|gdf|vhdr|eeg', 'a recording of EEG or the like (EDF, BDF or their kin)', ...
             ['Read it with Biosig (octave-biosig), and cut it into trials, here of 1 s: ' ...
              '[signal, header] = mexSLOAD(file); n = round(header.SampleRate); ' ...
              'X = reshape(signal(1:n * floor(end / n), :)'', size(signal, 2), n, []);']
             'set|fif', 'a recording of EEGLAB or MNE', ...
             'Cut it into trials there, and save those as .mat or .npz'
             'm4a|aac|wma', 'sound in a format that audioread lacks', ...
             'Convert it: ffmpeg -i sound.m4a sound.wav'
             'nrrd|mh[ad]|mgz|mnc|czi|nd2|lif|lsm|svs', 'a scan in another format', ...
             'Save it as NIfTI or TIFF, with 3D Slicer or Fiji'
             'raw|bin|img|vol', 'bare numbers', ...
             'Read them with fread and reshape, and give the array'
             'cr[23]|nef|arw|dng|raf|orf|psd', 'a camera''s or an editor''s own format', ...
             'Export it as TIFF or PNG'
             'pkl|pickle|pth?|parquet|feather', 'a file of Python''s', ...
             'Save its arrays there: numpy.savez("set.npz", X=X, labels=labels)'
             'tar|tgz|tar\.\w+|7z|rar|(csv|tsv|npy|mat)\.gz', 'an archive, but no zip', ...
             'Unpack it, and give the folder: tar -xf archive.tar.gz'};
    name = mpstensor.internal.as_valid_text({file});
    row = find(~cellfun('isempty', regexpi(name{1}, strcat('\.(', kinds(:, 1), ')$'), 'once')), 1);
    is_known = ~isempty(row);
    advice = ...
        ['it is no picture, nor any other kind of file that "help load_tensors" lists. Read ' ...
         'it into an array, and give that'];
    if is_known
        advice = sprintf('it is %s. %s', kinds{row, 2:3});
    end

    % The numbers of ENVI lie beside their header, under its name with one of these endings.
    endings = {'', '.img', '.dat', '.raw', '.bin', '.bsq', '.bil', '.bip'};
    [~, ~, ending] = fileparts(file);
    if any(strcmpi(ending, [endings, {'.hdr'}]))
        endings = [endings, upper(endings)];
        stem = file(1:end - numel(ending));
        headers = {[stem '.hdr'], [stem '.HDR'], [file '.hdr']};
        for header = headers(isfile(headers))
            text = char(min(mpstensor.files.read_file(header{1}, 1e6)', 126));
            if strncmp(text, 'ENVI', 4)
                files = strcat({header{1}(1:end - 4)}, endings);
                files = [files(isfile(files)), files(2)];
                [advice, is_known] = deal(advice_on_envi(text, files{1}), true);
            end
        end
    end
end

function advice = advice_on_envi(header, file)
    advice = 'it is part of an ENVI image. Convert its numbers: gdal_translate cube.img cube.tif';
    entry = @(name) char(regexpi(header, ['\n *' name ' *= *(\w+)'], 'tokens', 'once'));
    number = @(name) max(str2double(entry(name)), 0);
    sizes = cellfun(number, {'lines', 'samples', 'bands'});
    types = {'uint8', 'int16', 'int32', 'single', 'double', 'uint16', 'uint32', 'int64', 'uint64'};
    type = types(number('data type') == [1:5, 12:15]);

    % Which of the three modes runs fastest in the file, which next, and which slowest.
    orders = [2, 1, 3; 2, 3, 1; 3, 2, 1];
    order = orders(strcmpi(entry('interleave'), {'bsq', 'bil', 'bip'}), :);
    if all(sizes) && ~isempty(type) && ~isempty(order) && number('file compression') == 0
        byte_orders = 'lb';
        advice = sprintf(['%s. Or read it as height x width x bands: f = fopen(''%s'', ''r'', ' ...
                          '''ieee-%se''); fseek(f, %d, ''bof''); X = ipermute(reshape(fread(f, ' ...
                          '%d, ''*%s''), %s), %s); fclose(f);'], advice, ...
                         strrep(file, '''', ''''''), byte_orders(1 + any(number('byte order'))), ...
                         number('header offset'), prod(sizes), type{1}, mat2str(sizes(order)), ...
                         mat2str(order));
    end
end
