function small = tensor_compact(fit)
    % TENSOR_COMPACT  A fit in about a tenth of the bytes, which predicts almost as it did.
    %
    %   small = tensor_compact(fit)
    %
    % `small` serves wherever a fit predicts: in tensor_predict, tensor_evaluate, tensor_novelty,
    % tensor_importance and tensor_summary. Its large matrices are compressed, and are unpacked when
    % it is first used. A plain pipeline that has no weight is left out, so keep the whole fit for
    % plot_spectrum and plot_reconstruction, or to read its fields.
    %
    % Example:
    %   X = cat(3, rand(8, 8, 20), rand(8, 8, 20) + (1:8));
    %   small = tensor_compact(tensor_fit(X, repelem(1:2, 20)));
    %   tensor_predict(small, X(:, :, 1))
    %
    % See also tensor_fit, tensor_compress.
    mpstensor.internal.check_inputs(nargin, 1, 1, 'small = tensor_compact(fit)');
    mpstensor.pipeline.prepare_fit(fit);
    small = fit;
    if ~isfield(fit, 'is_compact')
        form = mpstensor.pipeline.compact_form();
        small = form.pack(mpstensor.pipeline.check_fit(fit));
    end
end

%!error <'method' is 'mps'> tensor_compact(mps_train(rand(2, 3)))
