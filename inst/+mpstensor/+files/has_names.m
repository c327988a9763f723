function yes = has_names(names)
    % Whether each of a table's columns has a name of its own, by which it can be found again.
    yes = ~isempty(names) && numel(unique(names)) == numel(names) && ...
          ~any(cellfun('isempty', names));
end
