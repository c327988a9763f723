function [lift, lifted] = train_lift(X, sample_size, name, pairs, next)
    % Trains the lift of this name on checked samples, or on as many of them as a lift needs. `next`
    % may have the name and the options of another, to follow it. `lifted` has any samples that
    % training has lifted anyway: their numbers, `rows`, and a column for each in Z.
    kind = mpstensor.internal.plugin('lifts', name);
    options = mpstensor.pipeline.lift_options(name, pairs);
    objection = kind.objection(sample_size);
    if ~isempty(objection)
        error('mpstensor:lift', 'the samples are %s, and the lift ''%s'' needs %s', ...
              mpstensor.size_text(sample_size), name, objection);
    end

    count = mpstensor.data.count_of(X, sample_size);
    enough = min(max(round(4e6 / prod(sample_size)), 20), 500);
    chosen = mpstensor.shuffle(count, [options.Seed, 10]);
    if kind.is_supervised && isempty(options.Labels)
        error('mpstensor:labels', 'the lift ''%s'' learns from labels; give them as ''Labels''', ...
              name);
    elseif kind.is_supervised
        [chosen, enough] = deal(1:count, count);
        options.Labels = mpstensor.data.encode_labels(options.Labels, count);
    end
    part = mpstensor.data.take(X, sample_size, chosen(1:min(enough, count)));

    if iscell(X)
        options.Along = numel(sample_size);
        part = cut_to_length(part, sample_size);
    else
        options.Along = mpstensor.data.time_mode(sample_size);
    end
    lift = struct('method', 'lift', 'format', 2, 'name', name, 'sample_size', sample_size);
    lift = kind.train(lift, part, options);

    has_next = nargin > 4 && ~isempty(next);
    lifted = struct('rows', [], 'Z', []);
    if isfield(lift, 'first_lifted')
        if ~iscell(X) && ~has_next
            lifted.Z = lift.first_lifted;
            lifted.rows = chosen(1:size(lifted.Z, 2));
        end
        lift = rmfield(lift, 'first_lifted');
    end

    if has_next
        some = mpstensor.data.take(X, sample_size, chosen(1:min([enough, count, 100])));
        Z = mpstensor.pipeline.apply_lift(lift, some);
        lift.next = mpstensor.pipeline.train_lift(Z, mpstensor.pipeline.lifted_size(lift), ...
                                                  next{1}, [next{2}, {'Seed', options.Seed}]);
    end
end

% A cell of sequences as one array, each cut or repeated to the length in `sample_size`. Unlike
% resampling, this keeps their frequencies, so it suits the learning of filters.
function X = cut_to_length(sequences, sample_size)
    channel_count = prod(sample_size(1:end - 1));
    lengths = cellfun('prodofsize', sequences(:)') / channel_count;
    columns = cellfun(@(sequence) {reshape(double(sequence), channel_count, [])}, sequences(:)');
    columns = [columns{:}];

    % There and back again.
    steps = mod((0:sample_size(end) - 1)', 2 * lengths);
    steps = min(steps + 1, 2 * lengths - steps);
    X = reshape(columns(:, steps + cumsum(lengths) - lengths), [sample_size, numel(sequences)]);
end
