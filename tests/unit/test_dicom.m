function tests = test_dicom()
    tests = localfunctions();
end

% One child serves a whole test, which saves its starts.
function keeper = needs_dicom()
    skip_unless(~isempty(pkg('list', 'dicom')), 'needs the dicom package');
    keeper = mpstensor.files.dicom_child();
end

function [file, expected] = misread(name)
    file = fixture('awkward', 'third', name);
    expected = load(fixture('awkward', 'third', 'expected.mat'));
end

function X = picture(varargin)
    X = int16(randi([-500, 500], [4, 6, varargin{:}]));
end

function put_series(folder, X, varargin)
    for z = 1:size(X, 3)
        put_dicom(sprintf('%s/%d.dcm', folder, size(X, 3) - z), X(:, :, z), 'Series', '1.2', ...
                  'Position', [0, 0, 2 * z], 'Cosines', [1, 0, 0, 0, 1, 0], varargin{:});
    end
end

function put_frames(file, X, heights, slopes)
    frame = @(z, slope) {'PlanePosition', {{'Position', [0, 0, z]}}, 'PlaneOrientation', ...
                         {{'Cosines', [1, 0, 0, 0, 1, 0]}}, 'Transformation', ...
                         {{'Slope', slope, 'Intercept', 10 * slope}}};
    put_dicom(file, X, 'Class', '1.2.840.10008.5.1.4.1.1.2.1', 'PerFrame', ...
              arrayfun(frame, heights, slopes, 'UniformOutput', false));
end

function put_dose(file, X, varargin)
    put_dicom(file, X, 'Class', '1.2.840.10008.5.1.4.1.1.481.2', 'Position', [0, 0, 0], ...
              'Cosines', [1, 0, 0, 0, 1, 0], 'Spacing', [1, 1], 'FramePointer', [12292, 12], ...
              'DoseScaling', 0.25, varargin{:});
end

function assert_noted(data, pattern)
    assert(any(~cellfun('isempty', regexp(data.notes, pattern, 'once'))), pattern);
end

% A dicomread that does as its file's name says, and lists its processes and its files.
function restore = use_faulty_reader(~)
    skip_unless(~isempty(pkg('list', 'dicom')), 'needs the dicom package');
    pkg('load', 'dicom');
    code = {'function X = dicomread(file)'
            '    persistent is_spoilt'
            '    calls = fopen(''calls'', ''a'');'
            '    fprintf(calls, ''%d\n'', getpid());'
            '    fclose(calls);'
            '    [~, name] = fileparts(file);'
            '    fprintf(2, ''noise\n'');'
            '    if strcmp(name, ''interrupt''), kill(getppid(), SIG().INT); end'
            '    if strcmp(name, ''abort'') || ~isempty(is_spoilt), kill(getpid(), SIG().ABRT); end'
            '    if strcmp(name, ''spoil''), is_spoilt = true; end'
            '    if strcmp(name, ''sleep''), pause(1000); end'
            '    if strncmp(name, ''slow'', 4), pause(1); end'
            '    while any(strcmp(name, {''spin'', ''interrupt''})), end'
            '    X = ones(4, 6, ''int16'');'
            'end'};
    mpstensor.write_file('faulty/dicomread.m', sprintf('%s\n', code{:}));
    mkdir('temp');
    folder = fullfile(pwd(), 'faulty');
    addpath(folder);
    restore = {onCleanup(@() rmpath(folder)), set_variable('MPSTENSOR_DICOM_SECONDS', '1'), ...
               set_variable('TMPDIR', fullfile(pwd(), 'temp'))};
end

function pids = assert_nothing_is_left()
    pids = load('calls');
    assert(all(arrayfun(@(pid) kill(pid, 0), pids) < 0));
    assert(numel(readdir('temp')), 2);
    assert(isempty(glob({'core*', 'octave-workspace'})));
end

function files_that_ended_octave_are_refused()
    keeper = needs_dicom();
    assert_refused(@() load_tensors(misread('colour.dcm')), 'badFile', 'colour.dcm.*in colour');
    assert_refused(@() load_tensors(misread('cut_header.dcm')), 'badFile', ...
                   'cut_header.dcm.*cut short.*dcm2niix');

    % Another version of the library may read this one.
    put_dose('dose.dcm', ones(4, 6, 'uint32'), 'Offsets', [0, 5, 10]);
    try
        assert(load_tensors('dose.dcm').X, ones(4, 6) / 4);
    catch failure
        assert_refused(@() rethrow(failure), 'badFile', 'dose.dcm.*dcm2niix');
    end
end

function pixels_that_are_not_all_there_are_refused()
    keeper = needs_dicom();
    put_dicom('long.dcm', picture(), 'Rows', 5);
    put_dicom('frames.dcm', picture(), 'Rows', 2);
    put_dicom('whole.dcm', picture());
    mpstensor.write_file('cut.dcm', fileread('whole.dcm')(1:end - 1));
    for name = {'long.dcm', 'frames.dcm', 'cut.dcm'}
        assert_refused(@() load_tensors(name{1}), 'badFile', [name{1} '.*cut short']);
    end
end

function what_cannot_be_decoded_is_no_blank_picture()
    keeper = needs_dicom();
    for syntax = {'5', '4.50', '4.70', '4.80', '4.90', '4.100'}
        file = ['junk' syntax{1} '.dcm'];
        put_dicom(file, uint8(picture()), 'Syntax', ['1.2.840.10008.1.2.' syntax{1}], 'Packed', ...
                  1:100);
        assert_refused(@() load_tensors(file), 'badFile', [file '.*dcm2niix']);
    end

    % Run lengths, and JPEG-LS.
    runs = [typecast(uint32([1, 64, zeros(1, 14)]), 'uint8'), repmat([251, 0], 1, 4)];
    put_dicom('runs.dcm', uint8(picture()), 'Syntax', '1.2.840.10008.1.2.5', 'Packed', runs);
    assert(load_tensors('runs.dcm').X, zeros(4, 6));
    stream = ['ffd8fff7000b100040004001011100fff8000d01ffff0012004301140040ffda0008010100000000' ...
              'ff7fff7fff7fff7fff7fff00ffd9'];
    put_dicom('ls.dcm', ones(64, 'uint16'), 'Syntax', '1.2.840.10008.1.2.4.80', 'Packed', ...
              sscanf(stream, '%2x')');
    assert(load_tensors('ls.dcm').X, zeros(64));
end

function frames_are_in_order_and_each_is_rescaled()
    keeper = needs_dicom();
    [file, expected] = misread('frame_order.dcm');
    assert(load_tensors(file).X, expected.frame_order);
    assert(load_tensors(misread('frame_slopes.dcm')).X, expected.frame_slopes);

    X = picture(4);
    order = [3, 1, 4, 2];
    put_frames('a.dcm', X(:, :, order), 3 * order, order);
    data = load_tensors('a.dcm');
    assert(data.X, (double(X) + 10) .* reshape(1:4, 1, 1, 4));
    assert(data.forms.voxel(3), 3);
    assert_noted(data, 'frames were put in order.*a.dcm');
    assert_noted(data, 'rescaled.*a.dcm');

    put_frames('times.dcm', X, [7, 7, 7, 7], [1, 1, 1, 1]);
    assert(load_tensors('times.dcm').X, double(X) + 10);
    put_frames('gap.dcm', X, [1, 2, 3, 5], 1:4);
    assert_warns(@() load_tensors('gap.dcm'), 'unevenSlices', 'gap.dcm');
    put_frames('echoes.dcm', X, [1, 2, 1, 2], 1:4);
    assert_refused(@() load_tensors('echoes.dcm'), 'badFile', 'echoes.dcm.*several.*dcm2niix');
    put_frames('few.dcm', X, 1:3, 1:3);
    assert_refused(@() load_tensors('few.dcm'), 'badFile', 'few.dcm.*3 frames');
end

function a_dose_is_scaled_and_a_modality_table_is_refused()
    keeper = needs_dicom();
    X = uint32(randi(1e6, 4, 6, 3));
    put_dose('dose.dcm', X, 'Offsets', [0, -2, -4]);
    assert(load_tensors('dose.dcm').X, flip(double(X), 3) / 4);
    put_dicom('table.dcm', uint16([0, 1; 2, 3]), 'Table', ...
              {{'TableForm', [4, 0, 16], 'TableValues', [5, 9, 20, 70]}});
    assert_refused(@() load_tensors('table.dcm'), 'badFile', 'table.dcm.*modality table.*dcm2niix');
end

function an_empty_tag_is_an_absent_one()
    slow();
    keeper = needs_dicom();
    [file, expected] = misread('empty_slope.dcm');
    assert(load_tensors(file).X, double(expected.empty_slope));
    X = picture();
    for name = {'Slope', 'Intercept', 'Frames', 'DoseScaling', 'Position', 'Cosines', 'Spacing'}
        put_dicom('a.dcm', X, name{1}, '');
        assert(load_tensors('a.dcm').X, double(X));
    end
    put_dicom('a.dcm', X, 'Slope', '  ', 'Intercept', 3, 'Table', {});
    assert(load_tensors('a.dcm').X, double(X) + 3);
end

function nearly_parallel_slices_are_one_volume()
    keeper = needs_dicom();
    [folder, expected] = misread('tilted');
    data = load_tensors(folder);
    assert(data.X, double(expected.tilted));
    assert_noted(data, 'joined in order of their positions');
end

function signs_and_byte_orders_are_right_or_refused()
    keeper = needs_dicom();
    stream = ['ff4fff5100290000000000200000002000000000000000000000002000000020000000000000' ...
              '000000010c0101ff52000c00000001000504040001ff5c001340687070787070787070787070' ...
              '78707078ff90000a0000000000990001ff93cff00609d7bfc0fcc0a07e60507f2040075f06f7' ...
              '04b9c1fb0341fb02c0fd810007cd4f540e3f07fb282a7f05048f47c3f90887f20f07f20a1229' ...
              '0a80a81f7c0b12343fa141b867155f74451bc07e00d1fe01e01f8028129db18d307d1235c61d' ...
              '8f763f145df3467fc3f9088ff01507f2101273418a0f33c81f1237f582051b0f8b61171830e2' ...
              'e2d849bc1fffd9'];
    put_packed = @(X) put_dicom('a.dcm', X, 'Syntax', '1.2.840.10008.1.2.4.90', 'UsedBits', 13, ...
                                'Packed', sscanf(stream, '%2x')');

    % The stream has 13 bits and no sign.
    put_packed(zeros(32, 'uint16'));
    assert(load_tensors('a.dcm').X(1, 1:4), [8191, 4096, 4095, 0]);
    put_packed(zeros(32, 'int16'));
    assert(load_tensors('a.dcm').X(1, 1:4), [-1, -4096, 4095, 0]);

    X = picture();
    put_dicom('big.dcm', X, 'Syntax', '1.2.840.10008.1.2.2');
    assert(load_tensors('big.dcm').X, double(X));
    put_dose('dose.dcm', uint32(picture(2)), 'Offsets', [0, 1], 'Syntax', '1.2.840.10008.1.2.2');
    assert_refused(@() load_tensors('dose.dcm'), 'badFile', 'dose.dcm.*big-endian.*dcm2niix');
end

function dark_and_bright_are_as_in_the_first_file()
    keeper = needs_dicom();
    X = uint16(randi(4095, 4, 6));
    tags = {'UsedBits', 12, 'Slope', 2, 'Intercept', -7};
    put_dicom('a.dcm', X, tags{:});
    put_dicom('b.dcm', 4095 - X, tags{:}, 'Colours', 'MONOCHROME1');
    data = load_tensors({'a.dcm', 'b.dcm'});
    assert(data.X, repmat(2 * double(X) - 7, 1, 1, 2));
    assert_noted(data, 'swapped.*MONOCHROME2.*b.dcm');
    assert(load_tensors({'b.dcm', 'a.dcm'}).X, repmat(2 * double(4095 - X) - 7, 1, 1, 2));

    X = picture(3);
    put_series('ct', X);
    put_dicom('ct/1.dcm', -1 - X(:, :, 2), 'Series', '1.2', 'Position', [0, 0, 4], 'Cosines', ...
              [1, 0, 0, 0, 1, 0], 'Colours', 'MONOCHROME1');
    assert(load_tensors('ct').X, double(X));
end

function a_fit_remembers_what_is_dark()
    slow();
    keeper = needs_dicom();
    names = {'low', 'high'};
    for k = 1:8
        put_dicom(sprintf('set/%s/%d.dcm', names{1 + mod(k, 2)}, k), ...
                  uint8(randi(50, 4, 6) + 200 * mod(k, 2)), 'Colours', 'MONOCHROME1');
    end
    fit = quiet_fit('set', 'Lift', 'none', 'Classifier', 'knn');
    X = uint8(randi(50, 4, 6));
    put_dicom('same.dcm', X, 'Colours', 'MONOCHROME1');
    put_dicom('other.dcm', 255 - X);
    assert(quietly(@tensor_predict, fit, 'other.dcm'), {'low'});
    assert(quietly(@tensor_predict, fit, {'other.dcm', 'same.dcm'}), {'low'; 'low'});

    % Earlier releases kept each file as it was.
    fit.input.reading.layout = rmfield(fit.input.reading.layout, 'is_inverted');
    assert(quietly(@tensor_predict, fit, 'other.dcm'), {'high'});
    assert_warns(@() tensor_predict(fit, {'other.dcm', 'same.dcm'}), 'mixedDepths', 'same.dcm');
end

function localizers_and_reports_are_left_out()
    slow();
    keeper = needs_dicom();
    X = picture(3);
    put_series('ct', X);
    put_dicom('ct/side.dcm', picture(), 'Series', '1.2', 'Position', [0, 0, 0], 'Cosines', ...
              [0, 1, 0, 0, 0, -1]);
    put_series('scout', picture(2), 'Series', '1.3', 'Type', 'ORIGINAL\PRIMARY\LOCALIZER');
    copyfile('scout/0.dcm', 'ct/scout0.dcm');
    copyfile('scout/1.dcm', 'ct/scout1.dcm');
    put_dicom('ct/report.dcm', [], 'Class', '1.2.840.10008.5.1.4.1.1.88.11', 'Series', '1.2');
    data = load_tensors('ct');
    assert(data.X, double(X));
    assert_noted(data, 'localizers.*left out.*side.dcm.*scout0.dcm.*scout1.dcm');
    assert_noted(data, 'reports.*left out.*report.dcm');
    assert(tensor_source('ct').read(1), double(X));
    assert(size(load_images('ct', 'Size', [4, 4]), 3), 6);
    assert(size(load_tensors('scout').X), [4, 6, 2]);
    assert_refused(@() load_tensors('ct/report.dcm'), 'badFile', 'report.dcm.*no picture');

    % A slice that has lost its picture is no report.
    put_dicom('ct/cut.dcm', [], 'Series', '1.2');
    assert_refused(@() load_tensors('ct'), 'badFile', 'cut.dcm.*cut short');
end

function a_series_that_loses_a_slice_says_so()
    slow();
    keeper = needs_dicom();
    X = reshape(int16(1:96), 4, 6, 4);
    put_series('set/p1', X);
    put_series('set/p2', X);
    files = mpstensor.list_files('set/p2', '.', 0);
    bytes = mpstensor.files.read_file(files{2});
    mpstensor.write_file(files{2}, bytes(1:end - 9));
    mpstensor.write_file('l.csv', sprintf('id,label\np1,a\np2,b\n'));
    [data, printed] = quietly(@load_tensors, 'set', 'Labels', 'l.csv', 'BadFiles', 'skip');
    assert({data.labels, size(data.X{2}, 3)}, {{'a'; 'b'}, 3});
    assert(data.forms.voxel(2, 3), data.forms.voxel(1, 3));
    assert(numel(strfind(printed, 'warning: ')), 2);
    assert_noted(data, 'p2 are unevenly spaced');
end

function two_views_of_a_radiograph_are_two_samples()
    keeper = needs_dicom();
    X = picture(2);
    kinds = {'Modality', 'DX'; 'Class', '1.2.840.10008.5.1.4.1.1.1'; 'Modality', 'MR'};
    for k = 1:3
        for view = 1:2
            put_dicom(sprintf('%d/%d.dcm', k, view), X(:, :, view), 'Series', '1.2', 'Number', ...
                      view - 1, kinds{k, :});
        end
        data = load_tensors(sprintf('%d', k));
        assert(data.X, double(X));
        assert(numel(data.files), 1 + (k < 3));
    end
    assert_noted(data, 'in order of their instance numbers');
end

function names_are_data()
    skip_unless(~isempty(pkg('list', 'dicom')), 'needs the dicom package');
    odd = ['a ''b'' "c" $(touch x) `touch x`; %s \n é' char(10) '& [1]'];
    mkdir(odd);
    restore = set_variable('TMPDIR', [pwd() '/' odd]);
    X = picture();
    put_dicom([odd '.dcm'], X);
    no_path = set_variable('PATH', '/nowhere');
    assert(load_tensors([odd '.dcm']).X, double(X));
    assert(numel(readdir(odd)), 2);
    assert(~isfile('x'));
end

function one_child_serves_a_load()
    restore = use_faulty_reader(true);
    put_series('ct/a', picture(2));
    put_series('ct/b', picture(2));
    load_tensors('ct');
    assert(numel(unique(assert_nothing_is_left())), 1);
end

function a_crash_or_a_hang_names_its_file()
    restore = use_faulty_reader(true);
    files = {'a.dcm'; 'spoil.dcm'; 'b.dcm'; 'abort.dcm'; 'spin.dcm'; 'c.dcm'};
    cellfun(@(file) put_dicom(file, picture()), files);
    keeper = mpstensor.files.dicom_child();
    data = quietly(@load_tensors, files, 'BadFiles', 'skip', 'Clips', false);
    assert(data.skipped.places, [4; 5]);
    count = numel(load('calls'));
    assert_refused(@() load_tensors('abort.dcm'), 'badFile', 'abort.dcm.*crashed.*dcm2niix');
    assert_refused(@() load_tensors('spin.dcm'), 'badFile', 'spin.dcm.*hung.*dcm2niix');
    clear('keeper');
    assert(numel(assert_nothing_is_left()), count);
end

function a_bad_file_is_skipped_after_one_wait()
    slow();
    restore = use_faulty_reader(true);
    cellfun(@(file) put_dicom(['set/' file], picture()), {'a.dcm', 'spin.dcm', 'z.dcm'});
    warning('off', 'mpstensor:badFile', 'local');
    data = load_tensors('set', 'BadFiles', 'skip');
    assert(size(data.X), [4, 6, 2]);
    assert_noted(data, 'spin.dcm.*hung');
    assert(numel(unique(assert_nothing_is_left())), 2);
end

function the_limit_is_for_each_file()
    slow();
    restore = use_faulty_reader(true);
    files = arrayfun(@(k) sprintf('slow%d.dcm', k), 1:6, 'UniformOutput', false);
    cellfun(@(file) put_dicom(file, picture()), [files, {'sleep.dcm'}]);
    assert(size(load_tensors(files).X), [4, 6, 6]);
    assert_refused(@() load_tensors('sleep.dcm'), 'badFile', 'sleep.dcm.*hung');
    assert_nothing_is_left();
end

function an_interrupt_or_a_crash_leaves_nothing_and_prints_nothing()
    restore = use_faulty_reader(true);
    put_dicom('abort.dcm', picture());
    put_dicom('interrupt.dcm', picture());
    code = ['try, load_tensors(''abort.dcm''); end; try, unwind_protect, ' ...
            'setenv(''MPSTENSOR_DICOM_SECONDS'', ''20''); load_tensors(''interrupt.dcm''); ' ...
            'unwind_protect_cleanup, error(''stop''); end_unwind_protect, end; ' ...
            'fprintf(''%d'', kill(load(''calls'')(end), 0));'];
    assert(strtrim(run_shell(['ulimit -c unlimited; ' octave_command(code)])), '-1');
    assert_nothing_is_left();
end
