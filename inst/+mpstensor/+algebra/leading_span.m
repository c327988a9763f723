function [basis, F] = leading_span(F, count)
    % Orthonormal columns that span nearly the `count` principal directions of the rows of F, or
    % all that they have.
    % It is [] if F is no wider than that anyway. F comes back in that basis.
    [row_count, width] = size(F);
    basis = [];
    if width <= min(count, row_count)
        return
    end

    % Only the span matters, so single precision will do.
    rows = single(mpstensor.algebra.standard_frame(F));
    if row_count <= count
        directions = rows';
    else
        % One step of subspace iteration from some of the rows. Only the least are inexact.
        directions = rows' * (rows * rows(round(linspace(1, row_count, count)), :)');
    end
    basis = mpstensor.algebra.factorise('qr', directions, 0);
    basis = double(basis);
    F = F * basis;
end
