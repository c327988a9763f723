function text = disp(t)
    % DISP  Show a tensor train's sizes and ranks, and how many numbers it holds.
    kinds = {'complex', 'real'};
    sizes = mode_sizes(t.cores);
    count = sprintf('%.6g', prod(sizes));
    if isinf(prod(sizes))
        count = sprintf('10^%.0f', sum(log10(sizes)));
    end
    lines = sprintf(['  %s tensor train of order %d: %d numbers for %s entries\n' ...
                     '    size   %s\n    ranks  %s\n'], kinds{1 + isreal(t)}, numel(sizes), ...
                    sum(cellfun('prodofsize', t.cores)), count, listed(sizes, 'x'), ...
                    listed(ranks(t), ' '));
    if nargout > 0
        text = lines;
    else
        fprintf('%s', lines);
    end
end

function text = listed(numbers, separator)
    words = strsplit(strtrim(sprintf('%d ', numbers)));
    if numel(words) <= 16
        text = strjoin(words, separator);
    else
        text = sprintf('%s ... %s (at most %d)', strjoin(words(1:8), separator), ...
                       strjoin(words(end - 3:end), separator), max(numbers));
    end
end
