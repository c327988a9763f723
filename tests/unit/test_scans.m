function tests = test_scans()
    tests = localfunctions();
end

function needs_dicom(~)
    skip_unless(~isempty(pkg('list', 'dicom')), 'needs the dicom package');
end

% One signed slice at the height z.
function put_slice(file, X, z, series)
    put_dicom(file, int16(X), 'Series', series, 'Position', [0, 0, z], 'Cosines', ...
              [1, 0, 0, 0, 1, 0], 'Spacing', [1, 1], 'Intercept', -10, 'Slope', 2);
end

% The ill have a bright spot on one side, and the well on the other.
function X = anatomy(is_ill, sizes)
    X = rand(sizes) / 4;
    X(1:floor(end / 3), :, :) = X(1:floor(end / 3), :, :) + 1;
    if ~is_ill
        X = flip(X, 1);
    end
end

function scans_lie_as_the_first_does()
    [folder, expected] = awkward('orientations');
    assert(load_tensors(folder).X, expected.orientations);
    source = tensor_source([folder '/*.nii']);
    assert(mps_train(source, 1).mean, mean(double(expected.orientations), 4), 1e-9);

    X = single(rand(3, 4, 5));
    put_nifti('all/0.nii', X, diag([1, 2, 3]));
    for order = perms(1:3)'
        for signs = 2 * (dec2bin(0:7) == '1')' - 1
            turned = permute(X, order);
            for mode = find(signs < 0)'
                turned = flip(turned, mode);
            end
            put_nifti('all/1.nii', turned, full(diag([1, 2, 3]))(:, order) .* signs');
            assert(load_tensors('all').X, cat(4, X, X));
        end
    end
end

function a_fit_remembers_the_orientation_and_the_size()
    names = {'well', 'ill'};
    for k = 1:12
        put_nifti(sprintf('scans/%s/%d.nii', names{1 + mod(k, 2)}, k), ...
                  anatomy(mod(k, 2), randi([9, 12], 1, 3)), eye(3));
    end
    fit = quiet_fit('scans');
    assert(~isempty(strfind(tensor_summary(fit), 'were resized')));
    put_nifti('new.nii', flip(anatomy(true, [15, 8, 14]), 1), diag([-1, 1, 1]));
    assert(quietly(@tensor_predict, fit, 'new.nii'), {'ill'});
    assert(size(load_tensors('scans', 'Size', [4, 5, 6]).X), [4, 5, 6, 12]);

    put_nifti('coarse.nii', anatomy(true, [9, 9, 9]), 2 * eye(3));
    assert_warns(@() tensor_predict(fit, 'coarse.nii'), 'voxelSize', 'coarse.nii');
end

function what_is_done_to_scans_is_noted()
    X = single(rand(3, 4, 5));
    put_nifti('all/a.nii', X, eye(3));
    put_nifti('all/b.nii', X, eye(3));
    about_scans = @(data) regexp(strjoin(data.notes', '\n'), '(turned|voxels|stored)[^\n]*', ...
                                 'match');
    assert(isempty(about_scans(load_tensors('all'))));

    put_nifti('all/c.nii', X, diag([-2, 2, 2]));
    bytes = mpstensor.files.read_file('all/b.nii');
    bytes(113:116) = typecast(single(3), 'uint8');
    mpstensor.write_file('all/b.nii', bytes);
    notes = strjoin(about_scans(load_tensors('all')));
    assert(~isempty(regexp(notes, 'rescaled.*b.nii turned.*c.nii voxels of .1 1 1. to .2 2 2.', ...
                           'once')), notes);
end

function participants_give_labels_and_groups()
    text = sprintf('participant_id\tage\tdiagnosis\n');
    for k = 1:8
        for session = 1:2
            put_nifti(sprintf('study/sub-%02d/ses-%d/anat/sub-%02d_T1w.nii', k, session, k), ...
                      anatomy(k > 4, [6, 5, 4]), (1 + (k == 2)) * eye(3));
        end
        text = [text, sprintf('sub-%02d\t%d\t%s\n', 9 - k, 20 + k, {'ill', 'well'}{1 + (k > 4)})];
    end
    mpstensor.write_file('study/participants.tsv', text);
    data = load_tensors('study', 'Labels', 'study/participants.tsv');
    assert(data.labels, repelem({'well'; 'ill'}, 8, 1));
    assert(data.groups([1, 2, 16]), {'sub-01'; 'sub-01'; 'sub-08'});
    [causes, texts] = causes_of(@quiet_fit, 'study', 'Labels', 'study/participants.tsv');
    assert(causes, {'voxelSize'});
    assert(~isempty(strfind(texts, '[1 1 1] to [2 2 2]')));
end

function a_header_finds_its_image_and_an_offset_may_be_zero()
    [file, expected] = awkward('pair.hdr');
    assert(load_tensors(file).X, expected.pair);
    assert(load_tensors(awkward('pair.img')).X, expected.pair);
    X = single(rand(3, 4, 2));
    put_nifti('a.nii', X, eye(3));
    bytes = mpstensor.files.read_file('a.nii');
    bytes(109:112) = 0;
    mpstensor.write_file('a.nii', bytes);
    assert(load_tensors('a.nii').X, X);
end

function dicom_is_signed_and_rescaled()
    needs_dicom(true);
    [file, expected] = awkward('slice.dcm');
    assert(load_tensors(file).X, expected.slice);
    mpstensor.write_file('cut.dcm', fileread(file)(1:end - 20));
    assert_refused(@() load_tensors('cut.dcm'), 'badFile', 'cut.dcm');
end

function slices_are_joined_in_order_of_position()
    needs_dicom(true);
    X = randi([-500, 500], 5, 6, 4, 2);
    for scan = 1:2
        for z = 1:4
            put_slice(sprintf('ct/%d/scan/IM%d', scan, mod(3 * z, 5)), X(:, :, z, scan), ...
                      2 * z - 5, sprintf('1.2.%d', scan));
        end
    end
    assert(load_tensors('ct').X, 2 * X - 10);
    assert(load_tensors('ct/2/scan').X, 2 * X(:, :, :, 2) - 10);
    unlink('ct/1/scan/IM1');
    assert_warns(@() load_tensors('ct/1/scan'), 'unevenSlices', 'scan');
end

function dicom_names_the_package_that_it_lacks()
    if exist('dicominfo', 'file')
        pkg('unload', 'dicom');
    end
    code = sprintf(['pkg global_list none; pkg local_list none; try, load_tensors(''%s''); ' ...
                    'catch e, disp([e.identifier, e.message]); end'], awkward('slice.dcm'));
    assert(~isempty(regexp(run_shell(octave_command(code)), 'mpstensor:package.*octave-dicom', ...
                           'once')));
end
