function rows = describe_cores(model, core_size)
    % What tensor_summary says of any model that has ranks and cores.
    relative_error = mpstensor.internal.check_field(model, 'relative_error', [1, 1]);
    rows = {'ranks', mat2str(model.ranks)
            'core size', mpstensor.size_text(core_size)
            'centred', mat2str(~isempty(model.mean))
            'relative error', sprintf('%.4g', relative_error)};
    if ~isempty(model.mean) && isfield(model, 'data_error')
        rows{end} = sprintf('%.4g against the data; %s after centring', ...
                            mpstensor.internal.check_field(model, 'data_error', [1, 1]), rows{end});
    end
    if isfield(model, 'error_is_bound') && isequal(model.error_is_bound, true)
        rows{end} = ['at most ' rows{end}];
    end
end
