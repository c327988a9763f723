function images = as_pictures(lift, Y)
    % Samples as the images that a lift's `view` asks for. Those that need no change keep their
    % class, and are not copied.
    [order, sizes] = mpstensor.data.picture_layout(lift.sample_size);
    fits = @(view) isstruct(view) && isscalar(view) && isfield(view, 'size') && ...
                   isa(view.size, 'double') && isequal(size(view.size), [1, 3]) && ...
                   all(view.size >= 1 & view.size <= sizes & view.size == round(view.size));
    view = mpstensor.internal.check_field(lift, 'view', fits, ...
                                          'a struct whose size fits ''sample_size''');

    count = numel(Y) / prod(sizes);
    if ~issorted(order)
        Y = permute(reshape(Y, [lift.sample_size, count]), [order, numel(order) + 1]);
    end
    images = reshape(Y, [sizes, count]);

    if any(view.size < sizes)
        factors = cell(1, 3);
        for mode = find(view.size < sizes)
            factors{mode} = mpstensor.algebra.area_weights(sizes(mode), view.size(mode));
        end
        images = mpstensor_core('modes', struct('sample_size', sizes, 'factors', {factors}), ...
                                images);
    end
end
