function [lines, centres, owners] = place_windows(windows, options)
    % Where the options Step and At put windows. With At, `centres` has a row for each. Otherwise it
    % is [], and they lie on a grid. For each mode that is cut, `lines` has the grid's positions,
    % and `owners` has the number of the line that stands for each position of the array.
    is_cut = isfinite(windows.size);
    extents = size(windows.array, find(is_cut));
    [lines, owners] = deal(cell(size(extents)));
    centres = [];
    if ~isequal(size(options.At), [0, 0])
        if ~isempty(options.Step)
            error('mpstensor:optionConflict', '''At'' places the windows, so it takes no ''Step''');
        end
        centres = read_centres(options.At, extents);
        return
    end

    % Each line is the centre of a stretch of `step` positions. The last stretch may be short.
    steps = read_steps(options.Step, is_cut);
    for m = 1:numel(extents)
        lines{m} = 1:extents(m);
        owners{m} = lines{m};
        if steps(m) > 1
            lines{m} = min((1:steps(m):extents(m)) + floor(steps(m) / 2), extents(m));
            if nargout > 2
                owners{m} = ceil(owners{m} / steps(m));
            end
        end
    end
end

function steps = read_steps(steps, is_cut)
    if isempty(steps)
        steps = 1;
    end
    if isscalar(steps)
        steps = repmat(steps, 1, nnz(is_cut));
    elseif numel(steps) == numel(is_cut)
        steps = steps(is_cut);
    elseif numel(steps) ~= nnz(is_cut)
        error('mpstensor:option', '''Step'' has %d entries, and %d modes are cut', ...
              numel(steps), nnz(is_cut));
    end
end

function centres = read_centres(centres, extents)
    if isscalar(extents) && isrow(centres)
        centres = centres(:);
    end
    if ~isnumeric(centres) || ~isreal(centres) || ~ismatrix(centres) || isempty(centres) || ...
       size(centres, 2) ~= numel(extents)
        error('mpstensor:option', ...
              '''At'' is %s; it needs a row a window, and a column for each of %d cut modes', ...
              mpstensor.describe(centres), numel(extents));
    end

    centres = full(double(centres));
    row = find(~all(centres >= 1 & centres <= extents & centres == round(centres), 2), 1);
    if ~isempty(row)
        error('mpstensor:option', ...
              'row %d of ''At'' is %s; a centre must be whole numbers, from 1 up to %s', ...
              row, mat2str(centres(row, :)), mat2str(extents));
    end
end
