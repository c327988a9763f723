function yes = size_equal(first, varargin)
    % SIZE_EQUAL  Whether tensor trains and arrays have the same sizes.
    modes = 1:max(cellfun(@(x) ndims(x), [{first}, varargin]));
    yes = all(cellfun(@(x) isequal(size(x, modes), size(first, modes)), varargin));
end
