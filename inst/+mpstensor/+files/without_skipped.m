function list = without_skipped(list, skipped)
    % Labels or groups that were given for every file, without those of the files that were skipped.
    if isempty(skipped) || isempty(skipped.places)
        return
    end
    if isrow(list)
        list = list(:);
    end
    if size(list, 1) == skipped.count
        list(skipped.places, :) = [];
    end
end
