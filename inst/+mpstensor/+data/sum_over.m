function varargout = sum_over(stream, terms)
    % Sums over a stream of features, and over all processes. [a, b, ...] = terms(F, rows) gives
    % the terms of some samples. Small blocks are joined, until it gets about 8,000 samples.
    step = 8192;
    sums = cell(1, nargout);
    waiting = {zeros(0, size(stream.example.F, 2))};
    rows = zeros(0, 1);
    for i = 1:numel(stream.rows)
        waiting{end + 1} = stream.read(i);
        rows = [rows; stream.rows{i}];
        if numel(rows) >= step && i < numel(stream.rows)
            sums = add_terms(sums, terms, cat(1, waiting{:}), rows);
            waiting = waiting(1);
            rows = zeros(0, 1);
        end
    end
    varargout = add_terms(sums, terms, cat(1, waiting{:}), rows);

    if stream.is_distributed
        for j = 1:nargout
            varargout{j} = mpstensor.internal.cluster('sum', full(varargout{j}));
        end
    end
end

function new = add_terms(sums, terms, F, rows)
    new = cell(size(sums));
    [new{:}] = terms(F, rows);
    for j = find(~cellfun('isempty', sums))
        new{j} = new{j} + sums{j};
    end
end
