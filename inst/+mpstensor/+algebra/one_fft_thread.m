function restore = one_fft_thread()
    % Keeps fft to one thread while the result lives. With more, Octave's FFTW can take a hundred
    % times as long on many short columns, since it shares out each one among the threads.
    restore = [];
    try
        threads = fftw('threads');
        fftw('threads', 1);
        restore = onCleanup(@() fftw('threads', threads));
    catch
        % MATLAB has no such setting, and nor has an Octave whose FFTW lacks threads.
    end
end
