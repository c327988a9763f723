function C = cores_of_sparse(subscripts, values, sizes, inputs)
    % The sweep of SVDs from the left, on unfoldings without their empty rows and columns. A column
    % stands for a suffix: the subscripts that some entry has in the modes still to come.
    order = numel(sizes);
    demand = read_demand(inputs, order);
    [subscripts, values] = checked_entries(subscripts, values, sizes);

    % Each suffix is one subscript and a shorter suffix: links{k} has that pair in a row.
    links = cell(1, order);
    suffix = ones(size(values));
    for k = order:-1:1
        [links{k}, ~, suffix] = unique([subscripts(:, k), suffix(:)], 'rows');
    end

    % `rest` is what the cores so far have left, as rank x suffixes, and as a share of the norm.
    [~, exponent] = log2(max(abs(values)));
    rest = accumarray(suffix(:), shifted(values, -exponent)).';
    scale = max(norm(rest), realmin);
    rest = rest / scale;

    C = cell(1, order);
    lost = 0;
    for k = 1:order
        rank = size(rest, 1);
        [W, slices] = unfolded(rest, links{k});
        if k == order
            U = scale * full(W);
        else
            allowed = max(demand.tolerance^2 - lost, 0) / (order - k);
            [U, dropped] = sparse_basis(W, allowed, demand.most(k));
            lost = lost + dropped;
            rest = U' * W;
        end
        mpstensor.internal.check_room(16 * rank * sizes(k) * size(U, 2), 'a core of this train');
        C{k} = zeros(rank, sizes(k), size(U, 2));
        C{k}(:, slices, :) = reshape(U, rank, numel(slices), []);
    end
    warn_if_missed(demand, sqrt(lost));
    C = balanced(C, exponent);
end

% A tensor with no entries gets one that is zero.
function [subscripts, values] = checked_entries(subscripts, values, sizes)
    values = double(mpstensor.data.check_array(values, 'the array of values', true));
    subscripts = double(mpstensor.data.check_array(subscripts, 'the array of subscripts'));
    if isempty(values) && isempty(subscripts)
        [subscripts, values] = deal(ones(size(sizes)), 0);
    elseif ~isvector(values) || ~isequal(size(subscripts), [numel(values), numel(sizes)])
        error('mpstensor:subscript', ...
              ['the subscripts are %s and the values %s; each value needs a row of %d ' ...
               'subscripts'], mpstensor.size_text(size(subscripts)), ...
              mpstensor.size_text(size(values)), numel(sizes));
    end
    values = values(:);

    is_valid = subscripts >= 1 & subscripts <= sizes & subscripts == round(subscripts);
    [row, mode] = find(~is_valid, 1);
    if ~isempty(row)
        error('mpstensor:subscript', ...
              'the subscript of mode %d is %g, in row %d; it must be one of 1 to %d', ...
              mode, subscripts(row, mode), row, sizes(mode));
    elseif ~all(isfinite(values))
        error('mpstensor:nonFinite', 'the values hold NaN or Inf; they must be finite');
    end
end

% The unfolding, with only the rows of the `slices` whose subscripts occur.
function [W, slices] = unfolded(rest, links)
    rank = size(rest, 1);
    mpstensor.internal.check_room(64 * numel(rest), 'a bond of this train');
    [slices, ~, place] = unique(links(:, 1));
    row_of = (1:rank)' + rank * (place(:)' - 1);
    column_of = repmat(links(:, 2)', rank, 1);
    W = sparse(row_of(:), column_of(:), rest(:));
end

%% The leading left singular vectors of a sparse matrix, which drop at most `allowed` of its squares

function [U, dropped] = sparse_basis(W, allowed, most)
    energy = norm(nonzeros(W))^2;
    leading = @(M, spare) leading_vectors_of(M, min(sqrt(spare) / norm(M, 'fro'), 1), most);

    % A few vectors of a large matrix come from a subspace, if that proves to hold enough. A
    % difference of energies shows that only for a loose tolerance; a cap needs no proof.
    width = 32;
    while min(size(W)) > max(500, 8 * width) && (allowed > 1e-12 || isfinite(most))
        Q = dominant_subspace(W, width);
        inside = Q' * W;
        outside = max(energy - norm(inside, 'fro')^2, 0) + 1e-14 * energy;
        if outside <= allowed / 2 || width >= most + 8
            [U, share] = leading(inside, max(allowed - outside, 1e-28 * energy));
            [U, dropped] = deal(Q * U, outside + share^2 * (energy - outside));
            return
        end
        width = 2 * width;
    end

    if size(W, 1) <= size(W, 2)
        [U, share] = leading(triangle_of(W')', allowed);
    else
        [V, share] = leading(triangle_of(W)', allowed);
        mpstensor.internal.check_room(48 * size(W, 1) * size(V, 2), 'a core of this train');
        [U, ~] = qr(full(W * V), 0);
    end
    dropped = share^2 * energy;
end

function Q = dominant_subspace(W, width)
    [Q, ~] = qr(W * (mpstensor.algebra.uniform([size(W, 2), width], width) - 0.5), 0);
    for step = 1:6
        [Q, ~] = qr(W' * Q, 0);
        [Q, ~] = qr(W * Q, 0);
    end
end

% QR's triangle of a tall matrix, of which only a block of rows is full at any time.
function R = triangle_of(W)
    [height, width] = size(W);
    step = max(4 * width, ceil(1e6 / width));
    mpstensor.internal.check_room(48 * width * (width + min(step, height)), ...
                                  'without ''MaxRank'' or a looser tolerance, this');
    R = zeros(0, width);
    for first = 1:step:height
        R = qr([R; full(W(first:min(first + step - 1, height), :))], 0);
        R = triu(R(1:width, :));
    end
end
