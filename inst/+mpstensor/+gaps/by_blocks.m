function found = by_blocks(problem)
    % Fills an array by taking its blocks as samples. For `problem` and `found`, see choose.m.
    %
    % It starts from a smooth filling. Each round learns what the blocks are like from the filling
    % so far, and fills them anew from their known entries. The entries that are set aside choose
    % the start, the blocks' shape, and the last round.
    most_rounds = 6;
    error_of = @(Y) sqrt(mean((Y(problem.aside) - problem.truth).^2));
    meter = mpstensor.progress('tensor_complete, round', most_rounds, problem.is_verbose);

    % The start.
    [start, smooth] = smoothest(problem, error_of);
    found = struct('error', error_of(start), 'finish', @() smooth(problem.whole));

    % The shape.
    state = struct('Y', start, 'average', [], 'error', found.error, 'round', 0, 'sides', []);
    shapes = block_shapes(size(start));
    first_round = @(sides) next_round(setfield(state, 'sides', sides), problem.X, problem);
    trials = cellfun(first_round, shapes);
    [~, best] = min([trials.error]);
    state = trials(best);
    clear('trials', 'start');

    % The rounds. One that does not gain may be followed by one that does.
    stalls = 0;
    while true
        stalls = (stalls + 1) * (state.error >= found.error);
        if stalls == 0
            found = struct('error', state.error, 'finish', @() finish(state, problem));
        end
        meter = mpstensor.progress(meter, state.round);
        if stalls == 2 || state.round == most_rounds
            break
        end
        state = next_round(state, problem.X, problem);
    end
end

% The modes along which entries differ least get the most weight. How much more is tried, and then
% whether the filling should be taut, which suits noise and wide holes.
function [best, smooth] = smoothest(problem, error_of)
    near = max(problem.facts.near, realmin);
    near(isnan(problem.facts.near)) = max(near);
    shares = min(near) ./ near;

    best = [];
    chosen = [];
    for setting = {'power', 1; 'power', 2; 'power', 0.5; 'tension', 1}'
        tried = struct('power', 1, 'tension', 0.01);
        if ~isempty(chosen)
            tried = chosen;
        end
        tried.(setting{1}) = setting{2};
        fill = @(X) mpstensor.gaps.smoothly(X, max(shares.^tried.power, 1e-4), tried.tension);
        Y = fill(problem.X);
        if isempty(best) || error_of(Y) < error_of(best)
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
    state.error = sqrt(mean((state.average(problem.aside) - problem.truth).^2));
end

% One more round knows the entries that were set aside.
function Y = finish(state, problem)
    state.Y(problem.aside) = problem.truth;
    state = next_round(state, problem.whole, problem);
    Y = state.average;
end
