function data = load_tensors(path, varargin)
    % LOAD_TENSORS  Read samples and their labels from a folder or a file.
    %
    %   data = load_tensors(path)
    %   data = load_tensors(path, name, value, ...)
    %
    % `path` is a folder, a file or a cellstr of files:
    %   Images           Upright, in their true colours and at their own depth. A file of several
    %                    pages is one sample with a further mode.
    %   Scans            NIfTI (.nii, .nii.gz, .hdr with .img) and DICOM, whose slices are joined in
    %                    order of position. All are turned to lie as the first does.
    %   Sound            Whatever audioread reads, as channel x time at one rate.
    %   .csv, .tsv, .ts  Tables with a row a sample; blank cells are NaN. In class folders, or named
    %                    by a table of 'Labels', each file is one recording of channel x time.
    %   .npy, .npz, IDX  Arrays with the samples first. x_train, y_test and the like are recognised.
    %   .mat             An array, with the samples where the count of labels shows, or else last.
    %   .zip             An archive of any of these.
    % In a folder with a subfolder for each class, each file is one sample. Above the classes there
    % may be train, val and test; below them, folders of numbered frames are clips, and other
    % folders are groups. Images and volumes of several sizes get a small common one, with a
    % warning. Files are in natural order: 2.png before 10.png, unlike that of sort or ls.
    %
    % `data` has
    %   X            The samples, last; or a cell, if they differ in length. See tensor_subset.
    %   labels       A row a sample, or [] if there are none.
    %   files        Where each sample came from.
    %   groups       Each sample's clip or subject, if folders or a table say so.
    %   is_test      Whether a sample is in the validation or the test part.
    %   notes        A cellstr of what was decided: where the labels came from, and what was left
    %                out, resized or rescaled. A fit keeps them, and tensor_summary prints them.
    %   skipped      The damaged `files` that were left out, and their `places` among all `count`.
    %   names, rate  What a table calls its rows; the samples a second of sound.
    %   sample_size, reading, layout   The size of one sample, and how images and others were read.
    %   stored_dim   Where the samples lay in a file, if not where its format usually has them.
    %   forms        What each file was like, such as its `size`, `colour` (channels), `depth`
    %                (bytes) and `format`. tensor_fit checks that these do not give the class away.
    %
    % Options:
    %   'Size'       [height, width] to resize to, or [height, width, depth].
    %   'Gray'       true for grey, false for three channels (as the images are). Also 'Grey'.
    %   'Labels'     A second file with the labels. A table's rows are matched to the files by name,
    %                or by subject. An array or a bare list must be in the files' natural order.
    %   'Variable'   Which array of a .mat or .npz file has the samples.
    %   'LabelVariable', 'GroupVariable'   Which array or column has the labels ('none' for a table
    %                without any), and which column has the groups.
    %   'SampleDim'  Where the samples lie in those arrays.
    %   'Clips'      false makes each frame or slice a sample, in the group of its clip (true).
    %   'MaxBytes'   What a packed file may swell to (250 MB, or 200 times its size if more).
    %   'BadFiles'   'error' (default), or 'skip' to leave out damaged files, with one warning.
    %   'Verbose'    Show progress on long loads (true).
    %
    % Example:
    %   folder = fullfile(fileparts(which('load_tensors')), 'data');
    %   data = load_tensors(fullfile(folder, 'fashion_mnist.mat'));
    %   size(data.X)
    %   nnz(data.is_test)
    %
    % See also tensor_fit, tensor_subset, tensor_source, load_images.
    mpstensor.internal.check_inputs(nargin, 1, Inf, 'data = load_tensors(path, ...)');
    given = mpstensor.parse_options(varargin, mpstensor.files.option_rows());
    options = mpstensor.files.loading_options(given);
    data = mpstensor.files.load_any(path, options, mpstensor.files.wanted());

    % Pictures and volumes each keep their own record.
    resizing = data.reading;
    if isempty(resizing)
        resizing = data.layout;
    end
    if isempty(given.Size) && resizing.resized > 0
        warning('mpstensor:resized', ...
                'the images differ in size, so %d were resized to %s; ''Size'' chooses another', ...
                resizing.resized, mpstensor.size_text(resizing.size));
    end
end

%!error <there is no file or folder> load_tensors(tempname())
%!demo
%! % A file that comes split into a training and a test part.
%! data = load_tensors(fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat'));
%! disp(char(data.notes))
%! row = @(is_test) {permute(data.X(:, :, find(data.is_test == is_test, 10)), [1, 2, 4, 3])};
%! mpstensor.show_images([row(false), row(true)], {'training', 'test'});
