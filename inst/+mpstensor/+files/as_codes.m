function labels = as_codes(labels, lengths, read_texts)
    % A column of labels as numbers; or as their texts, if numbers would merge them, as 250.1 and
    % 250.10, or lose their digits. Many fractions are measurements.
    is_there = ~isnan(labels);
    [distinct, first, which] = unique(labels(is_there));
    is_measured = any(mod(distinct, 1)) && numel(distinct) > max(20, numel(labels) / 2);

    % The texts of a long column are slow to make, so their `lengths` must first give a reason.
    lengths = lengths(is_there);
    is_rounded = any(abs(distinct) >= flintmax() & lengths(first) >= 16);
    looks_plain = numel(labels) > 1e4 && ~is_rounded && isequal(lengths, lengths(first(which)));
    if is_measured || looks_plain
        return
    end
    texts = strtrim(read_texts());
    if is_rounded || numel(unique(texts(is_there))) > numel(distinct)
        labels = texts;
        mpstensor.files.note('', 'codes such as ''%s'' stay text: as numbers they may merge', ...
                             texts{1});
        pointed = texts(mpstensor.internal.match_names(texts, '^-?\d+\.0$'));
        pointed = pointed(ismember(strrep(pointed, '.0', ''), texts));
        if ~isempty(pointed)
            mpstensor.files.doubt('ambiguousData', ...
                                  ['''%s'' and ''%s'' are taken as different. If they are one, ' ...
                                   'write them alike'], pointed{1}, pointed{1}(1:end - 2));
        end
    end
end
