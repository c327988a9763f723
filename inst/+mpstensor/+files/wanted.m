function wanted = wanted(varargin)
    % The form in which a caller wants its samples, with name/value pairs in place of these.
    wanted.allows_sequences = true; % a cell, if they differ in length
    wanted.one_per_file = false; % even a file of arrays is one sample
    wanted.finds_groups = true; % from the folders of a list of files
    wanted.folders_are_clips = false; % whatever their files are called
    wanted.joins_slices = []; % of DICOM, into volumes; by default, as 'Clips' says
    wanted.needs_labels = true; % from a table of samples
    wanted.finds_label_table = false; % such as labels.csv, in a folder that has no classes
    wanted.is_batch = false; % of a source, whose notes run on, so that it warns of a file once
    wanted.images_only = false; % of a folder's files

    blank = mpstensor.files.blank_loaded();
    wanted.layout = blank.layout;

    % Of pictures; see mpstensor.files.read_pictures.
    wanted.pictures = []; % the `reading` of earlier ones, which overrules the user's options
    wanted.sizing = 'common';
    wanted.network_side = [];
    wanted.depth = 'own';

    % Those of the training samples, which show where the samples lie in a file of arrays.
    wanted.sample_size = [];
    wanted.stored_dim = [];

    for i = 1:2:numel(varargin)
        wanted.(varargin{i}) = varargin{i + 1};
    end
end
