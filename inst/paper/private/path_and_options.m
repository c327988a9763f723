function [path, options] = path_and_options(inputs, table)
    % Reads (path, name, value, ...), where the path may be left out or [].
    path = [];

    % A name may be a misspelt option. Anything else is a path, even if an option lacks its value.
    is_name = @(x) ischar(x) && (any(strcmpi(x, table(:, 1))) || (isvarname(x) && ~isfolder(x)));
    if mod(numel(inputs), 2) == 1 || (~isempty(inputs) && ~is_name(inputs{1}))
        path = inputs{1};
        inputs(1) = [];
    end
    options = mpstensor.parse_options(inputs, table);
end
