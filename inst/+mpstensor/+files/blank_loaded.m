function data = blank_loaded()
    % The fields of load_tensors' result, which its help describes.
    data = struct('X', [], 'labels', [], 'files', {cell(0, 1)}, 'groups', [], 'is_test', [], ...
                  'sample_size', [], 'reading', [], 'stored_dim', [], 'forms', [], 'names', [], ...
                  'rate', [], 'notes', {cell(0, 1)}, 'skipped', []);

    % What the samples were brought to, and so what later files must be brought to.
    data.layout.kind = ''; % 'volumes', 'sounds', 'recordings', 'rows', or '' for any other
    data.layout.size = []; % of volumes, with NaN where it may vary
    data.layout.resized = 0; % how many volumes had another
    data.layout.directions = []; % where their modes run
    data.layout.voxels = []; % their smallest and their largest voxel, a row each
    data.layout.rate = []; % of sounds
    data.layout.channels = [];
    data.layout.columns = {}; % the names of a table's
    data.layout.table = []; % how all its columns were read; see mpstensor.files.table_layout
end
