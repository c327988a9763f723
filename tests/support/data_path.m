function path = data_path(varargin)
    % A path under MPSTENSOR_DATA. The test is skipped if there is nothing there.
    path = fullfile(getenv('MPSTENSOR_DATA'), varargin{:});
    skip_unless(~isempty(getenv('MPSTENSOR_DATA')) && exist(path, 'file'), ...
                ['needs ' fullfile('MPSTENSOR_DATA', varargin{:})]);
end
