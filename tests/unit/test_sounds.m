function tests = test_sounds()
    tests = localfunctions();
end

function put_tone(file, pitch, seconds, rate, channels)
    [~] = mkdir(fileparts(['./' file]));
    time = (0:round(seconds * rate) - 1)' / rate;
    audiowrite(file, repmat(sin(2 * pi * pitch * time) / 2, 1, channels), rate);
end

function sounds_are_channel_by_time()
    [folder, expected] = awkward('sounds');
    data = load_tensors(folder);
    assert(data.X, expected.sounds, 1e-12);
    assert(data.labels, {'a'; 'a'; 'b'; 'b'});
    assert(data.rate, nthargout(2, @audioread, data.files{1}));
    assert(mps_train(tensor_source([folder '/*/*.wav']), 1).mean, mean(expected.sounds, 3), 1e-12);
end

function sounds_are_brought_to_one_rate()
    put_tone('s/a/1.wav', 440, 0.1, 8000, 1);
    put_tone('s/a/2.wav', 440, 0.2, 8000, 1);
    put_tone('s/b/3.flac', 440, 0.1, 44100, 2);
    data = load_tensors('s');
    assert(cellfun(@numel, data.X), [800; 1600; 800]);
    assert(data.X{3}(50:750), data.X{1}(50:750), 0.01);
end

function a_fit_remembers_the_rate()
    for k = 1:8
        put_tone(sprintf('s/low/%d.wav', k), 400 + 5 * k, 0.1 + k / 100, 8000, 1);
        put_tone(sprintf('s/high/%d.wav', k), 800 + 10 * k, 0.1 + k / 100, 8000, 1);
    end
    fit = quiet_fit('s');
    put_tone('new.wav', 850, 0.15, 16000, 2); % step by step, it is a low one
    assert(quietly(@tensor_predict, fit, 'new.wav'), {'high'});
end

function a_cut_sound_is_refused()
    put_tone('a.wav', 440, 0.1, 8000, 1);
    mpstensor.write_file('cut.wav', fileread('a.wav')(1:900));
    assert_refused(@() load_tensors('cut.wav'), 'badFile', 'cut.wav.*cut short');
end
