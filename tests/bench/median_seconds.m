function seconds = median_seconds(calls, rounds)
    % The median time of each call. They take turns, so that all meet the same noise. One that
    % takes over 5 s is timed once.
    times = cell(size(calls));
    for i = repmat(1:numel(calls), 1, rounds)
        if any(times{i} > 5)
            continue
        end
        pause(0.2); % lets the BLAS threads of the call before stop spinning
        turn = tic();
        while toc(turn) < 0.25
            start = tic();
            calls{i}();
            times{i}(end + 1) = toc(start);
        end
    end
    seconds = cellfun(@median, times);
end
