function check_sizes(sizes, file)
    % Refuses sizes that no array could have, even an empty one.
    most = 1e15;
    if any(sizes == 0)
        most = 1e7; % no bytes back up the claim
    end
    if numel(sizes) > 32 || ~(prod(max(sizes, 1)) < most)
        mpstensor.files.refuse(file, 'its header claims an array of %s, which no memory holds', ...
                               mpstensor.size_text(sizes));
    end
end
