function cores = random_cores(sizes, ranks, is_complex)
    % The cores of a tensor train whose entries are of size 1 or so. `ranks` has one number for all
    % the inner bonds, or one for each.
    ranks = [1, ranks .* ones(1, numel(sizes) - 1), 1];
    cores = cell(1, numel(sizes));
    for k = 1:numel(sizes)
        core = randn(ranks(k), sizes(k), ranks(k + 1));
        if nargin > 2 && is_complex
            core = complex(core, randn(size(core))) / sqrt(2);
        end
        cores{k} = core / sqrt(ranks(k));
    end
end
