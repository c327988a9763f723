function [is_skewed, is_changed] = factor_faults(model)
    % Whether the factors of a checked MPS or Tucker model are not orthonormal, and whether they are
    % no longer those that training found. Those of a compact fit are rounded on purpose.
    [is_skewed, is_changed] = deal(false);
    if isfield(model, 'is_rounded')
        return
    end
    matrices = model.factors(:)';
    for place = 1:numel(matrices)
        U = reshape(matrices{place}, [], model.ranks(place));
        if isfield(model, 'left') && place > numel(model.left)
            U = reshape(matrices{place}, model.ranks(place), []).';
        end
        matrices{place} = U;

        % One product with a vector shows as much as all of U' * U, and costs less.
        probe = 2 + sin(1:size(U, 2))';
        is_skewed = is_skewed || norm(U' * (U * probe) - probe, Inf) > 1e-4;
    end

    if nargout > 1 && isfield(model, 'factor_sums')
        sums = mpstensor.internal.check_field(model, 'factor_sums', size(matrices));
        is_changed = norm(cellfun(@factor_sum, model.factors(:)') - sums, Inf) > 1e-8;
    elseif nargout > 1
        is_changed = is_skewed || is_unlike_training(model, matrices);
    end
end

% The trainers make the same sum in src/gateway/write_model.c.
function total = factor_sum(U)
    total = (1:numel(U)) * (real(U(:)) + pi * imag(U(:))) / numel(U);
end

% A model of an earlier release has no sums. But training makes the largest entry of each column
% positive, and its error is at least what the singular values say that the ranks leave out.
function yes = is_unlike_training(model, matrices)
    is_turned = cellfun(@(U) any(max(real(U), [], 1) < 0.999 * max(abs(U), [], 1)), matrices);
    is_spectrum = @(x, rank) isa(x, 'double') && isvector(x) && numel(x) >= rank;
    are_spectra = @(x) iscell(x) && numel(x) == numel(matrices) && ...
                       all(cellfun(is_spectrum, x(:), num2cell(model.ranks(:))));
    spectra = mpstensor.internal.check_field(model, 'singular_values', are_spectra, ...
                                             'a vector for each rank');
    spectra = spectra(:)';
    kept = cellfun(@(values, rank) norm(values(1:rank)), spectra, num2cell(model.ranks(:)'));
    wholes = cellfun(@norm, spectra);
    if isfield(model, 'left')
        wholes = max(wholes); % each bond sees only what the one before kept
    end
    yes = any(is_turned) || any(1 - (kept ./ wholes).^2 > 1.01 * model.relative_error^2 + 1e-9);
end
