function apply = picture_lift(lift)
    % A lift of pictures that is written in C, as a function of the samples alone.
    mpstensor.data.as_pictures(lift, []); % refuses a damaged view
    [order, sizes] = mpstensor.data.picture_layout(lift.sample_size);
    seen = setfield(lift, 'sample_size', lift.view.size);
    if issorted(order) && isequal(sizes, lift.view.size)
        apply = @(Y) mpstensor_core('lift', seen, reshape(Y, sizes(1), sizes(2), sizes(3), []));
    else
        apply = @(Y) mpstensor_core('lift', seen, mpstensor.data.as_pictures(lift, Y));
    end
end
