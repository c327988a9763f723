function check = window_checker(input, cut, count)
    % A function that checks a batch of windows for a fit. cut(rows) gives some of `count` windows.
    % A batch may be all silence or all sky, so the units are judged here, once, by windows from
    % all over the array.
    options = struct('SampleDim', numel(input.sample_size) + ~input.is_complex);
    batches = mpstensor.data.window_batches(min(count, 200), input.sample_size);
    if count > 0
        some = round(linspace(1, count, numel(batches{1})));
        mpstensor.pipeline.read_new_samples(input, cut(some), options);
    end

    input.peaks = [];
    check = @(batch) mpstensor.pipeline.read_new_samples(input, batch, options);
end
