function index = places_among(labels, count, classes)
    % For each of `count` labels, its row in a fit's classes. All must be there.
    [numbers, given] = mpstensor.data.encode_labels(labels, count);
    keys_of = @(each) mpstensor.data.name_keys(mpstensor.data.label_names(each));
    [is_known, places] = ismember(keys_of(given), keys_of(classes));
    if ~all(is_known)
        unknown = mpstensor.data.label_names(given(~is_known, :));
        error('mpstensor:labels', 'the fit has no class ''%s''', unknown{1});
    end
    index = reshape(places(numbers), [], 1);
end
