function levels = plain_quantise(core, step)
    % A core's levels: a size is rounded up the sooner, the more large neighbours it has.
    sizes = abs(core(:)) / step;
    large = (sizes > 0.6) + (sizes > 1.5);
    near = 0;
    for stride = cumprod([1, size(core, 1:ndims(core) - 1)])
        near = near + [zeros(stride, 1); large(1:end - stride)] + ...
               [large(1 + stride:end); zeros(stride, 1)];
    end
    allowance = min(0.15 + 0.25 * near / ndims(core), 0.45);
    levels = sign(core) .* reshape(floor(sizes + allowance), size(core));
end
