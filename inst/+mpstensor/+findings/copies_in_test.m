function texts = copies_in_test(parts)
    % Test samples that are training samples too. `parts` has a `train` and a `test`, each with
    % prints, classes and origin, as a dataset has them. parts.is_near marks any test samples that
    % a fit finds far nearer to its training samples than held-out ones were.
    texts = {};
    count = numel(parts.test.prints);
    is_copy = ismember(parts.test.prints, parts.train.prints) & parts.entry_count >= 8;
    is_near = parts.is_near & ~is_copy;
    advice = 'A rate on them shows what the fit remembers, and is too high. Leave them out';
    if any(is_copy)
        texts{end + 1} = sprintf(['%d of the %d test samples are copies of training samples: ' ...
                                  '%s. %s'], nnz(is_copy), count, names_of(parts.test, is_copy), ...
                                 advice);
    end
    if nnz(is_near) >= max(count / 10, 3)
        texts{end + 1} = sprintf(['%d of the %d test samples are far nearer to a training ' ...
                                  'sample than those are to each other, as near copies are: ' ...
                                  '%s. %s'], nnz(is_near), count, names_of(parts.test, is_near), ...
                                 advice);
    end
end

function text = names_of(part, marks)
    text = mpstensor.files.some_names(mpstensor.data.sample_names(part.origin, find(marks, 6)));
end
