function [index, unknown] = places_among(labels, count, classes)
    % For each of `count` labels, its row in a fit's classes. All must be there, unless `unknown` is
    % asked for: it has the other classes, whose numbers follow the fit's own.
    [numbers, given] = mpstensor.data.encode_labels(labels, count);
    keys_of = @(each) mpstensor.data.name_keys(mpstensor.data.label_names(each));
    [is_known, places] = ismember(keys_of(given), keys_of(classes));
    unknown = given(~is_known, :);
    if ~all(is_known) && nargout < 2
        names = mpstensor.data.label_names(unknown);
        error('mpstensor:labels', 'the fit has no class ''%s''', names{1});
    end
    places(~is_known) = size(classes, 1) + (1:nnz(~is_known));
    index = reshape(places(numbers), [], 1);
end
