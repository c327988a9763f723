function range = peaks(X, sample_size)
    % How far from 0 samples reach: [a low one, the highest], judged by up to 200 of them.
    count = mpstensor.data.count_of(X, sample_size);
    if count > 200
        X = mpstensor.data.take(X, sample_size, round(linspace(1, count, 200)));
    end
    if iscell(X)
        reaches = cellfun(@(x) max(abs(x(:))), X);
    else
        X = reshape(X, prod(sample_size), []);
        reaches = max(double(max(X, [], 1)), -double(min(X, [], 1)));
    end
    reaches = sort(reaches(:));
    range = [reaches(ceil(end / 20)), reaches(end)];
end
