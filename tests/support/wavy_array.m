function X = wavy_array(sizes, noise)
    % Smooth doubles of about unit size, with some noise.
    X = zeros(sizes);
    for wave = 1:3
        phase = rand();
        for mode = 1:numel(sizes)
            phase = phase + ...
                    reshape(rand() * (1:sizes(mode)) / 3, [ones(1, mode - 1), sizes(mode), 1]);
        end
        X = X + sin(phase) / wave;
    end
    X = X + noise * randn(sizes);
end
