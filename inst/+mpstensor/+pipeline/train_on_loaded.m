function varargout = train_on_loaded(method, data, varargin)
    % What mps_train, hooi_train and mpca_train do with the result of load_tensors.
    inputs = mpstensor.files.training_call(data, varargin, false);
    [varargout{1:max(nargout, 1)}] = feval([method '_train'], inputs{:});
end
