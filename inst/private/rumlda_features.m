function F = rumlda_features(model, Y, varargin)
    % All of R-UMLDA's products at once, as an MPS projection whose bonds are diagonal.
    sizes = check_field(model, 'sample_size', [1, NaN]);
    factors = check_field(model, 'factors', @(x) fits(x, sizes), ...
                          'a matrix for each mode of ''sample_size'', all of one width');
    check_field(model, 'mean', @(x) ~isempty(x), 'the training mean');
    check_field(model, 'scale', [1, 1]);
    p = size(factors{1}, 2);
    [~, modes] = sort(sizes, 'descend');
    chain = {reshape(factors{modes(1)}, 1, [], p)};
    for n = modes(2:end)
        chain{end + 1} = reshape(factors{n}, 1, [], p) .* reshape(full(eye(p)), p, 1, p);
    end
    mps = struct('method', 'mps', 'format', 1, 'sample_size', sizes, 'left', modes, 'right', [], ...
                 'ranks', repmat(p, size(sizes)), 'factors', {chain}, 'mean', {model.mean}, ...
                 'singular_values', {chain}, 'relative_error', 0);
    F = core_rows(mps_project(mps, Y, varargin{:}), 2) / model.scale;
end

function good = fits(factors, sizes)
    good = iscell(factors) && isequal(cellfun('size', factors, 1), sizes) && ...
           all(cellfun('size', factors, 2) == size(factors{1}, 2)) && ...
           all(cellfun(@(V) isa(V, 'double') && ismatrix(V) && ~issparse(V), factors));
end
