function rows = model_rows(model, feature_count)
    % What tensor_summary says of a decomposition, of which `feature_count` features may be used.
    method = mpstensor.internal.plugin_of(model, 'methods');
    feature_count = min([feature_count, size(method.features(model, []), 2)]);
    sizes = mpstensor.internal.sample_size_of(model);
    rows = [{'method', method.title
             'sample size', mpstensor.size_text(sizes)}
            method.describe(model)
            {'features', sprintf('%d', feature_count)
             'compression', compression(model, prod(sizes), feature_count)}];

    % The error was measured in training, and holds only for the factors found there.
    is_error = strcmp(rows(:, 1), 'relative error');
    if any(is_error) && isfield(model, 'factors')
        [is_skewed, is_changed] = mpstensor.pipeline.factor_faults(model);
        if is_changed
            rows{is_error, 2} = 'unknown: the factors were changed after training';
        end
        if is_skewed
            rows(end + 1, :) = {'factors', 'not orthonormal, so the model projects wrongly'};
        end
    end
end

% A model does not record the class of its samples, so both usual ones are shown.
function text = compression(model, entry_count, feature_count)
    if ~isfield(model, 'sample_count')
        text = sprintf('%.1f entries to 1 feature', entry_count / feature_count);
        return
    end
    count = mpstensor.internal.check_field(model, 'sample_count', [1, 1]);
    is_complex = isfield(model, 'factors') && iscell(model.factors) && ...
                 ~all(cellfun('isreal', model.factors));
    number_size = 8 + 8 * is_complex;
    bytes = mpstensor.report.bytes_of(model) + number_size * count * feature_count;
    text = sprintf('%.3g to 1 of doubles', number_size * count * entry_count / bytes);
    if ~is_complex
        text = sprintf('%s, %.3g to 1 of uint8', text, count * entry_count / bytes);
    end
    text = sprintf('%s: %s with the features of %d samples', text, ...
                   mpstensor.report.bytes_text(bytes), count);
end
