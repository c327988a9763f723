function found = by_blocks(problem)
    % Fills an array by taking its blocks as samples. For `problem` and `found`, see choose.m.
    %
    % It starts from a smooth filling. Each round learns what the blocks are like from the filling
    % so far, and fills them anew from their known entries. The entries that are set aside choose
    % the start, the blocks' shape, and the last round.
    [offsets, scales] = deal(problem.offsets, problem.scales);
    in_units = problem;
    in_units.whole = (problem.whole - offsets) ./ scales;
    in_units.X = (problem.X - offsets) ./ scales;
    in_units.truth = in_units.whole(problem.aside);

    [Y, finish] = fill_in_rounds(in_units);
    found.error = error_of(Y .* scales + offsets, problem);
    found.finish = @() finish() .* scales + offsets;
end

function value = error_of(Y, problem)
    value = sqrt(mean((Y(problem.aside) - problem.truth).^2));
end

% The best filling without the entries that are set aside, and a function that gives it with them.
function [best, finish] = fill_in_rounds(problem)
    most_rounds = 6;
    meter = mpstensor.progress('tensor_complete, round', most_rounds, problem.is_verbose);

    % The start.
    [best, smooth] = smoothest(problem);
    finish = @() smooth(problem.whole);

    % The shape.
    state = struct('Y', best, 'average', [], 'error', error_of(best, problem), 'round', 0, ...
                   'sides', []);
    shapes = block_shapes(size(best));
    first_round = @(sides) next_round(setfield(state, 'sides', sides), problem.X, problem);
    trials = cellfun(first_round, shapes);
    [~, winner] = min([trials.error]);
    state = trials(winner);
    clear('trials');

    % The rounds. One that does not gain may be followed by one that does.
    stalls = 0;
    while true
        stalls = (stalls + 1) * (state.error >= error_of(best, problem));
        if stalls == 0
            best = state.average;
            finish = @() last_round(state, problem);
        end
        meter = mpstensor.progress(meter, state.round);
        if stalls == 2 || state.round == most_rounds
            break
        end
        state = next_round(state, problem.X, problem);
    end
end

% The modes along which entries differ least get the most weight. Colours get none, but are coupled.
% Each setting is tried in turn. A taut filling suits noise and wide holes.
function [best, smooth] = smoothest(problem)
    sizes = size(problem.X);
    is_colour = sizes <= 4 & any(sizes > 4);
    near = max(problem.facts.near, realmin);
    near(isnan(problem.facts.near) | is_colour) = max(near);
    shares = min(near) ./ near;

    best = [];
    chosen = struct('power', 1, 'coupling', 3, 'tension', 0.01);
    settings = {'power', 1; 'power', 2; 'power', 0.5; 'tension', 1; 'coupling', 0};
    are_unlike = any(shares < 0.7 & ~is_colour);
    for setting = settings([true, are_unlike, are_unlike, true, any(is_colour)], :)'
        tried = setfield(chosen, setting{:});
        weights = max(shares.^tried.power, 1e-4) .* ~is_colour;
        fill = @(X) mpstensor.gaps.smoothly(X, weights, tried.coupling * is_colour, tried.tension);
        Y = fill(problem.X);
        if isempty(best) || error_of(Y, problem) < error_of(best, problem)
            [best, chosen, smooth] = deal(Y, tried, fill);
        end
    end
end

% A cell row of shapes to try. Larger blocks see more known entries, but cost the cube of their
% size, and need more samples to learn from. Of three long modes or more, the first or the last may
% be unlike the others, as bands and frames are, and may want a longer side.
function shapes = block_shapes(sizes)
    even = ones(size(sizes));
    shapes = {grown_block(sizes, 300, even), grown_block(sizes, 150, even)};
    long = find(sizes > 4);
    if numel(long) > 2
        for m = long([1, end])
            shapes{end + 1} = grown_block(sizes, 300, even + 2 * (1:numel(sizes) == m));
        end
    elseif isequal(shapes{:})
        shapes{2} = grown_block(sizes, prod(shapes{1}) / 2, even);
    end
    shapes = num2cell(unique(cat(1, shapes{:}), 'rows'), 2)';
end

% The sides grow at these paces until the block has this volume. A short mode, such as that of
% colours, is taken whole. A long one leaves the block room to slide.
function sides = grown_block(sizes, volume, paces)
    most_side = 12 * paces;
    if nnz(sizes > 4) < 2
        most_side = 64;
    end
    limits = min(min(max(ceil(sizes / 3), 8), sizes - 1), most_side);
    limits(sizes <= 4) = sizes(sizes <= 4);
    paces(sizes <= 4) = 4;

    sides = ones(size(sizes));
    while true
        can_grow = find(sides < limits & prod(sides) * (1 + 1 ./ sides) <= volume);
        if isempty(can_grow)
            return
        end
        [~, least] = min(sides(can_grow) ./ paces(can_grow));
        sides(can_grow(least)) = sides(can_grow(least)) + 1;
    end
end

% Each round cuts the array at other places, so the average of the last few is better than any one.
function state = next_round(state, X, problem)
    state.round = state.round + 1;
    state.Y = mpstensor.gaps.refill(X, state.Y, state.sides, state.error, ...
                                    [problem.seed, state.round]);
    if state.round <= 2
        state.average = state.Y;
    else
        state.average = (state.average + state.Y) / 2;
    end
    state.error = error_of(state.average, problem);
end

% One more round knows the entries that were set aside.
function Y = last_round(state, problem)
    state.Y(problem.aside) = problem.truth;
    state = next_round(state, problem.whole, problem);
    Y = state.average;
end
