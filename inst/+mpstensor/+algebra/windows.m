function weights = windows(pixel_count, cell_count, sigma)
    % A Gaussian window for each of some equal cells along a side, as columns that sum to 1. By
    % default sigma is half a cell.
    cell_count = min(cell_count, pixel_count);
    width = pixel_count / cell_count;
    if nargin < 3
        sigma = width / 2;
    end
    centres = ((1:cell_count) - 0.5) * width + 0.5;
    weights = exp(-((1:pixel_count)' - centres).^2 / (2 * sigma^2));
    weights(weights < 1e-30) = 0; % products of such numbers would be slow
    weights = weights ./ sum(weights, 1);
end
