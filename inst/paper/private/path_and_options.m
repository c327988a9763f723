function [path, options] = path_and_options(inputs, table)
    % Reads (path, name, value, ...), where the path may be left out or [].
    path = [];
    is_option = ~isempty(inputs) && ischar(inputs{1}) && any(strcmpi(inputs{1}, table(:, 1)));
    if mod(numel(inputs), 2) == 1 || (~isempty(inputs) && ~is_option && ~looks_like_name(inputs))
        path = inputs{1};
        inputs(1) = [];
    end
    options = mpstensor.parse_options(inputs, table);
end

% A misspelt option, as against a path that is followed by an option without its value.
function yes = looks_like_name(inputs)
    yes = ischar(inputs{1}) && isvarname(inputs{1}) && ~isfolder(inputs{1});
end
