function subscripts = subscripts_at(places, sizes)
    % What ind2sub gives, as a matrix with a row for each place.
    subscripts = 1 + mod(floor((places(:) - 1) ./ cumprod([1, sizes(1:end - 1)])), sizes);
end
