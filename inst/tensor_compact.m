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
    % Each matrix is rounded only as far as the answers are seen to stay: probabilities within about
    % 0.01 on average, and numbers within a small part of the fit's own error. So a very exact fit,
    % or one on samples with a huge offset or very unequal units, shrinks less.
    %
    % Example:
    %   X = cat(3, rand(8, 8, 20), rand(8, 8, 20) + (1:8));
    %   small = tensor_compact(tensor_fit(X, repelem(1:2, 20)));
    %   tensor_predict(small, X(:, :, 1))
    %
    % See also tensor_fit, tensor_compress.
    mpstensor.internal.check_inputs(nargin, 1, 1, 'small = tensor_compact(fit)');
    if isfield(fit, 'is_compact')
        mpstensor.pipeline.prepare_fit(fit); % refuses a damaged one
        small = fit;
    else
        small = mpstensor.pipeline.pack(fit);
    end
end

%!error <'method' is 'mps'> tensor_compact(mps_train(rand(2, 3)))
