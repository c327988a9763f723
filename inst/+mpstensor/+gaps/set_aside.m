function aside = set_aside(gaps, seed)
    % The places of some known entries, on which the ways of filling an array are compared. They
    % come in pieces of the shape of its holes, since a lost row is harder than lone entries.
    usual_share = 0.05;
    enough_entries = 5000;
    enough_pieces = 30; % the entries of one piece are much alike,
    most_share = 0.12; % so large pieces may take more than the usual share

    % The array is tiled with such pieces.
    sizes = size(gaps);
    sides = hole_size(gaps);
    piece = 1;
    for m = 1:numel(sizes)
        along = floor((0:sizes(m) - 1) / sides(m)) * max(piece(:));
        piece = piece(:) + along;
    end
    known = find(~gaps(:));
    piece = reshape(piece(known), [], 1);
    if all(piece == piece(1))
        piece = known;
    end

    % Some of those that have a known entry are drawn, but never all.
    candidates = find(accumarray(piece, 1));
    for_entries = numel(candidates) * min(enough_entries / numel(known), usual_share);
    for_pieces = min(enough_pieces, most_share * numel(candidates));
    count = min(ceil(max(for_entries, for_pieces)), numel(candidates) - 1);
    is_drawn = false(max(piece), 1);
    draws = ceil(numel(candidates) * mpstensor.algebra.uniform([count, 1], [seed, 54]));
    is_drawn(candidates(draws)) = true;
    aside = known(is_drawn(piece));
end

% Along each mode, twice the distance at which gaps cease to go together.
function sides = hole_size(gaps)
    sizes = size(gaps);
    sides = sizes;
    share = nnz(gaps) / numel(gaps);
    for m = 1:numel(sizes)
        lines = reshape(gaps, prod(sizes(1:m - 1)), sizes(m), []);
        distance = 1;
        while distance < sizes(m)
            differs = lines(:, 1:end - distance, :) ~= lines(:, 1 + distance:end, :);
            if nnz(differs) >= share * (1 - share) * numel(differs) % half of what chance gives
                sides(m) = min(2 * distance - 1, ceil(sizes(m) / 4));
                break
            end
            distance = ceil(1.25 * distance);
        end
    end
end
