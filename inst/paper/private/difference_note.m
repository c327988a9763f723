function note = difference_note(name, data)
    % Says how the data differ from the paper's; empty if they have the paper's shape.
    shapes = struct('coil', [32, 32, 3, 7200], 'eyfb', [73, 55, 64, 252], ...
                    'bci', [62, 23, 50, 200], 'gait', [128, 88, 20, 731]);
    kinds = struct('coil', 'Other data', 'eyfb', 'Stand-in data', 'bci', 'Stand-in data', ...
                   'gait', 'Smaller data');
    note = '';
    if any(arrayfun(@(each) ~isequal(size(each.X), shapes.(name)), data))
        found = 'other subjects';
        if isscalar(data)
            found = mpstensor.size_text(size(data.X));
        end
        note = sprintf('%s (%s; the paper has %s): not a reproduction.', kinds.(name), found, ...
                       mpstensor.size_text(shapes.(name)));
    end
end
