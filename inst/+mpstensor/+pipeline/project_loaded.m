function cores = project_loaded(name, model, data, varargin)
    % What mps_project and tucker_project do with the result of load_tensors: all of it is
    % projected.
    cores = feval(name, model, data.X, varargin{:});
end
