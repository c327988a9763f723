function X = morlet_transform(E, srate, frequencies, varargin)
    % MORLET_TRANSFORM  The magnitude of the complex Morlet wavelet transform, in time frames.
    %
    %   X = morlet_transform(E, srate)
    %   X = morlet_transform(E, srate, frequencies, name, value, ...)
    %
    % E is channel x time x trial, sampled at `srate` Hz. X is channel x frequency x frame x trial,
    % at `frequencies` in Hz (8:30). The wavelet is (pi fb)^-1/2 exp(2 pi i fc t - t^2 / fb),
    % stretched to a scale of a = fc srate / frequency steps and divided by sqrt(a). The signal is
    % taken as 0 outside the trial. The defaults give the paper's CMOR6-1.
    %
    % Options:
    %   'Bandwidth'        fb (6).
    %   'CenterFrequency'  fc (1).
    %   'Frames'           The magnitude is averaged into this many frames (50).
    %
    % Example:
    %   X = morlet_transform(sin(2 * pi * 12 * (1:500) / 250), 250);
    %   [~, strongest] = max(X(1, :, 25));
    %   hertz = 7 + strongest
    %
    % See also load_bci.
    if nargin < 2
        error('mpstensor:usage', 'the form is X = morlet_transform(E, srate, frequencies, ...)');
    elseif nargin < 3 || isempty(frequencies)
        frequencies = 8:30;
    elseif ischar(frequencies)
        varargin = [{frequencies}, varargin];
        frequencies = 8:30;
    end
    options = mpstensor.parse_options(varargin, {'Bandwidth', 6, 'positive'
                                                 'CenterFrequency', 1, 'positive'
                                                 'Frames', 50, 'size'});
    srate = mpstensor.check_value('srate', srate, 'positive');
    frequencies = mpstensor.check_value('the list of frequencies', frequencies, 'positives');
    if ~(isnumeric(E) || islogical(E)) || ~isreal(E) || ndims(E) > 3 || size(E, 2) < options.Frames
        error('mpstensor:dataClass', ...
              'E is %s; it must be real, channel x time x trial, with %d steps or more', ...
              mpstensor.describe(E), options.Frames);
    elseif ~all(isfinite(E(:)))
        error('mpstensor:nonFinite', 'sample %d holds NaN or Inf; data must be finite', ...
              find(any(any(~isfinite(E), 1), 2), 1));
    elseif max(frequencies) > srate / 2
        error('mpstensor:option', ...
              'a frequency is %g Hz; they must be at most half of srate, %g Hz', ...
              max(frequencies), srate / 2);
    end

    [channels, steps, trials] = size(E);
    scales = options.CenterFrequency * srate ./ frequencies;
    reach = min(ceil(6 * sqrt(options.Bandwidth) * max(scales)), steps - 1);
    grain = 2^max(nextpow2(steps + reach) - 3, 0);
    padded = grain * ceil((steps + reach) / grain); % a length with small factors, for the FFT
    t = (-reach:reach)' ./ scales;
    wavelets = zeros(padded, numel(scales));
    wavelets(mod(-reach:reach, padded) + 1, :) = ...
        exp(2i * pi * options.CenterFrequency * t - t.^2 / options.Bandwidth) ./ ...
        sqrt(pi * options.Bandwidth * scales);
    restore = mpstensor.algebra.one_fft_thread();
    responses = fft(wavelets, [], 1);
    averaging = sparse(1:steps, ceil((1:steps) * options.Frames / steps), 1);
    averaging = averaging * diag(sparse(1 ./ sum(averaging, 1)));

    E = full(E);
    X = zeros(channels, numel(scales), options.Frames, trials);
    for k = 1:trials
        spectra = fft(double(E(:, :, k))', padded, 1);
        for f = 1:numel(scales)
            z = ifft(spectra .* responses(:, f), [], 1);
            X(:, f, :, k) = abs(z(1:steps, :))' * averaging;
        end
    end
end

%!assert(size(morlet_transform(zeros(2, 100, 3), 100)), [2, 23, 50, 3])
%!error <half of srate> morlet_transform(zeros(2, 100), 50)
