function rows = option_rows(varargin)
    % The options for reading files, or those of these names, as rows for mpstensor.parse_options.
    rows = {'Size', [], 'sizes'
            'Gray', [], 'flag'
            'Grey', [], 'flag'
            'Labels', '', 'text'
            'Variable', '', 'text'
            'LabelVariable', '', 'columns'
            'GroupVariable', '', 'columns'
            'SampleDim', [], 'size'
            'Clips', true, 'flag'
            'MaxBytes', [], 'amount'
            'BadFiles', 'error', {'error', 'skip'}
            'Verbose', true, 'flag'};
    if nargin > 0
        [~, places] = ismember(varargin, rows(:, 1));
        rows = rows(places, :);
    end
end
