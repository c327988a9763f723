function kind = magnitudes()
    % The magnitudes of complex samples, whose first mode has their real and imaginary parts.
    kind.order = 9;
    kind.objection = @objection;
    kind.variants = @(facts) repmat({{}, 0}, facts.is_complex, 1);
    kind.followers = {'gradients', 'patches', 'convolutions'};
    kind.train = @(lift, ~, ~) lift;
    kind.apply = @apply;
    kind.describe = @(~) 'the magnitudes';
end

function text = objection(sample_size)
    text = '';
    if numel(sample_size) < 2 || sample_size(1) ~= 2
        text = 'a first mode of 2, with the real and imaginary parts';
    end
end

function Z = apply(lift, Y)
    if ~isempty(objection(lift.sample_size))
        error('mpstensor:model', 'the lift''s ''sample_size'' must start with 2');
    end
    mpstensor.data.check_finite(Y, numel(lift.sample_size) + 1);
    Y = reshape(double(Y), 2, []);
    Z = reshape(hypot(Y(1, :), Y(2, :)), ...
                [lift.sample_size(2:end), numel(Y) / prod(lift.sample_size)]);
end
