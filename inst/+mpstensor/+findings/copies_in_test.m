function texts = copies_in_test(parts)
    % Test samples that are training samples too. `parts` has a `train` and a `test`, each with
    % prints, classes and origin, as a dataset has them; `test` has sample_size and match_chance
    % too. parts.is_near marks any test samples that a fit finds far nearer to its training samples
    % than held-out ones were.
    texts = {};
    test = parts.test;
    count = numel(test.prints);
    is_copy = ismember(test.prints, parts.train.prints);
    is_near = parts.is_near & ~is_copy;
    if prod(test.sample_size) < 8 || ...
       mpstensor.data.are_chance_matches(test.prints(is_copy), ...
                                         count * numel(parts.train.prints), test.match_chance)
        is_copy(:) = false;
    end

    advice = 'A rate on them shows what the fit remembers, and is too high. Leave them out';
    if any(is_copy)
        texts{end + 1} = sprintf(['%d of the %d test samples are copies of training samples: ' ...
                                  '%s. %s'], nnz(is_copy), count, names_of(test, is_copy), advice);
    end
    if nnz(is_near) >= max(count / 10, 3)
        texts{end + 1} = sprintf(['%d of the %d test samples are far nearer to a training ' ...
                                  'sample than those are to each other, as near copies are: ' ...
                                  '%s. %s'], nnz(is_near), count, names_of(test, is_near), advice);
    end
end

function text = names_of(part, marks)
    text = mpstensor.files.some_names(mpstensor.data.sample_names(part.origin, find(marks, 6)));
end
