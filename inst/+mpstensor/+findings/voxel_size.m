function texts = voxel_size(dataset)
    % Scans whose voxels differ in size. They are compared voxel by voxel, so their scales differ.
    texts = {};
    forms = dataset.origin.forms;
    if isa(forms, 'function_handle')
        forms = forms(unique(round(linspace(1, numel(dataset.index), 100)))');
    end
    if ~isstruct(forms) || ~isfield(forms, 'voxel')
        return
    end

    voxels = forms.voxel;
    voxels(voxels == 0) = NaN; % unknown
    [smallest, largest] = deal(min(voxels, [], 1), max(voxels, [], 1));
    if any(largest > 1.05 * smallest)
        texts = ...
            {sprintf(['the scans'' voxels differ in size, from %s to %s mm. A fit may ' ...
                      'learn the scanner in place of the anatomy. Resample all to one grid'], ...
                     mat2str(smallest, 3), mat2str(largest, 3))};
    end
end
