function yes = is_windows(X)
    % Whether samples are the X of tensor_windows; see mpstensor.data.window_source.
    yes = mpstensor.data.is_source(X) && isfield(X, 'windows');
end
