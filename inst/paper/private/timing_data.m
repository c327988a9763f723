function [data, note] = timing_data(root, name, options)
    % The training samples of one timing panel, and a note if they are not the paper's.
    if isempty(root)
        root = getenv('MPSTENSOR_DATA');
    end
    try
        data = feval(['load_' name], set_folder(root, name));
    catch failure
        if ~strcmp(failure.identifier, 'mpstensor:noData')
            rethrow(failure);
        end
        data = random_data(name, options.Seed);
        note = sprintf('%s: random data (%s), since the set was not found.', upper(name), ...
                       mpstensor.size_text(size(data.X)));
        return
    end
    data = data(1);
    note = regexprep(difference_note(name, data), '^(.)', [upper(name) ': $1']);
    kept = 1:numel(data.labels);
    if isfield(data, 'poses')
        kept = find(mod(data.poses, 2) == 0);
    elseif isfield(data, 'train')
        kept = data.train;
    end
    data = part_of(data, kept);
end

% Each sample is a stretch of one long random sequence, from a random start.
function data = random_data(name, seed)
    shapes = struct('coil', [32, 32, 3, 7200, 100], 'eyfb', [73, 55, 64, 140, 28], ...
                    'bci', [62, 23, 50, 60, 2], 'gait', [128, 88, 20, 731, 71]);
    shape = shapes.(name);
    elements = prod(shape(1:3));
    pool = uint8(mod(mpstensor.shuffle(2^20 + elements, seed), 256));
    starts = mpstensor.shuffle(2^20, [seed, 1]);
    X = zeros(elements, shape(4), 'uint8');
    for k = 1:shape(4)
        X(:, k) = pool(starts(k) + 1:starts(k) + elements);
    end
    data = struct('X', reshape(X, shape(1:4)), 'labels', mod(1:shape(4), shape(5))' + 1);
end
