function path = project_path(varargin)
    % A path in the checkout.
    path = fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), varargin{:});
end
