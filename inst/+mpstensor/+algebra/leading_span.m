function [span, F] = leading_span(Z, count)
    % A basis that spans nearly the `count` principal directions of the columns of Z, or all that
    % they have. The rows of F are those columns in that basis.
    %   span.is_narrower   Whether there is a basis. There is none if the columns are no longer
    %                      anyway, or if the count is [].
    %   span.basis()       Its columns, which are orthonormal, or []. A search needs few of them,
    %                      so they may be found only now.
    [width, sample_count] = size(Z);
    span.is_narrower = ~isempty(count) && width > min(count, sample_count);
    span.basis = @() [];
    if ~span.is_narrower
        F = Z';
        return
    end

    % Z may be large, so it is scaled only if its products need that.
    origin = Z * (ones(sample_count, 1) / sample_count);
    Z = Z - origin;
    unit = mpstensor.algebra.power_of_two(max(max(Z(:)), -min(Z(:))));
    if unit > 1e4 || unit < 1e-4
        Z = Z / unit;
    else
        unit = 1;
    end

    if sample_count > min(width, 2 * count)
        basis = principal_directions(Z, count);
        span.basis = @() basis;
        F = (Z' * basis) * unit + origin' * basis;
        return
    end

    % Few samples are better handled by their inner products. With U' U = Z' Z, the columns of Z / U
    % span them. A direction that is lost in rounding shrinks to nothing.
    gram = Z' * Z;
    U = mpstensor.algebra.shrunk_cholesky(gram, 0, max(trace(gram), realmin^0.25) / 10);
    mix = mpstensor.algebra.factorise('inv', U);
    if sample_count > 1.1 * count % a few more cost less than finding which to cut
        mix = mix * principal_directions(U / max(abs(U(:))), count);
    end
    span.basis = @() Z * mix;
    F = (gram * mix) * unit + (origin' * Z) * mix;
end

% One step of subspace iteration from some of the columns. Only the least directions are inexact,
% and only the span matters, so single precision will do.
function basis = principal_directions(Z, count)
    Z = single(Z);
    directions = Z * (Z' * Z(:, round(linspace(1, size(Z, 2), count))));
    basis = double(mpstensor.algebra.factorise('qr', directions, 0));
end
