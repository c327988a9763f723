function stream = stream_of_features(F, index)
    % A feature matrix as a stream of one block. A stream of features also has an `example`: some
    % rows F like its own, and their classes as `index`.
    count = size(F, 1);
    stream = struct('count', count, 'is_distributed', false, 'memory', 4e8, ...
                    'rows', {{(1:count)'}}, 'read', @(~) F);
    stream.example = struct('F', F, 'index', index);
end
