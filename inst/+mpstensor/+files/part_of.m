function part = part_of(name)
    % Which part of a split data set a folder, a file or a variable is named as: 1 for training,
    % 2 for validation, 3 for testing, and else 0. Of a path, only the last name counts.
    plain = mpstensor.internal.as_valid_text({mpstensor.files.last_name(name)});
    spaced = lower(regexprep(plain{1}, '([a-z]|^X)([A-Z])', '$1_$2'));
    words = {'train(ing|val)?', 'val|valid|validation|dev|eval', 'test(ing)?|t10k|h[oe]ld_?out'};
    part = 0;
    for i = 1:numel(words)
        if ~isempty(regexp(spaced, ['(^|[^a-z])[xy]?(' words{i} ')(set|data|[xy])?($|[^a-z])'], ...
                           'once'))
            part = i;
        end
    end
end
