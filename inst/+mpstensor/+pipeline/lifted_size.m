function sizes = lifted_size(lift)
    % The size of one lifted sample. Lifting no samples shows it, and refuses a damaged lift.
    Z = mpstensor.pipeline.apply_lift(lift, zeros([lift.sample_size, 0]));
    sizes = size(Z, 1:ndims(Z) - 1);
end
