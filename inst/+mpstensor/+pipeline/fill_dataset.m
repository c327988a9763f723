function dataset = fill_dataset(dataset, seed, may_take_roots)
    % A dataset whose gaps are filled, with the model that filled them as its input.filler.
    % That is learned from all the samples, or from as many as take about 100 MB.
    count = dataset.stream.count;
    chosen = mpstensor.shuffle(count, [seed, 51]);
    chosen = sort(chosen(1:min(max(floor(1.2e7 / prod(dataset.sample_size)), 100), count)));
    some = mpstensor.data.gather(dataset.stream, dataset.sample_size, chosen);
    some = mpstensor.data.resample(some, dataset.sample_size);

    % Intensities are filled as square roots, so that a dark part gets no error from a bright one.
    takes_roots = may_take_roots && ~any(some(:) < 0);
    if takes_roots
        some = sqrt(double(some));
    end
    mpstensor.pipeline.doubt_guesses(some, dataset.sample_size);
    settings = struct('MaxRank', Inf, 'Seed', seed);
    [completed, dataset.input.filler] = mpstensor.pipeline.complete(some, dataset.sample_size, ...
                                                                    settings);
    dataset.input.filler.takes_roots = double(takes_roots);

    if ~dataset.is_in_memory
        input = dataset.input;
        fill = @(block) mpstensor.pipeline.fill_gaps(input, block);
        dataset.stream = mpstensor.data.map_stream(dataset.stream, fill, prod(dataset.sample_size));
        return
    elseif numel(chosen) == count && ~iscell(dataset.X)
        gaps = isnan(dataset.X);
        dataset.X = double(dataset.X);
        if takes_roots
            completed = completed .* abs(completed);
        end
        dataset.X(gaps) = completed(gaps);
    else
        dataset.X = mpstensor.pipeline.fill_gaps(dataset.input, dataset.X);
    end
    dataset.stream = mpstensor.data.stream_of_samples(dataset.X, dataset.sample_size);
end
