function lift = train_lift(X, sample_size, name, pairs, next)
    % Trains the lift of this name on checked samples, or on as many of them as a lift needs. `next`
    % may have the name and the options of another, to follow it.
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

    whole_part = part;
    if iscell(X)
        options.Along = numel(sample_size);
        part = cut_to_length(part, sample_size);
    else
        options.Along = mpstensor.data.time_mode(sample_size);
    end
    lift = struct('method', 'lift', 'format', 2, 'name', name, 'sample_size', sample_size);
    lift = kind.train(lift, part, options);

    if nargin > 4 && ~isempty(next)
        Z = mpstensor.pipeline.apply_lift(lift, whole_part);
        lift.next = mpstensor.pipeline.train_lift(Z, mpstensor.pipeline.lifted_size(lift), ...
                                                  next{1}, [next{2}, {'Seed', options.Seed}]);
    end
end

% A cell of sequences as one array, each cut or repeated to the length in `sample_size`. Unlike
% resampling, this keeps their frequencies, so it suits the learning of filters.
function X = cut_to_length(sequences, sample_size)
    channel_count = prod(sample_size(1:end - 1));
    X = zeros(channel_count, sample_size(end), numel(sequences));
    for k = 1:numel(sequences)
        sequence = reshape(sequences{k}, channel_count, []);
        there_and_back = [1:size(sequence, 2), size(sequence, 2):-1:1];
        steps = there_and_back(mod(0:sample_size(end) - 1, numel(there_and_back)) + 1);
        X(:, :, k) = sequence(:, steps);
    end
    X = reshape(X, [sample_size, numel(sequences)]);
end
