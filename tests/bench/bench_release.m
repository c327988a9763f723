function bench_release(~)
    % A change must not give back speed, so fits are timed in turns with release 3.
    names = suite_names('.');
    [ours, earlier] = deal(octave_contender(), octave_contender('d9bff48'));
    compare = @(our_call, its_call) take_turns({@() ours(our_call), @() earlier(its_call)});

    fprintf('\nA default fit: its time, and release 3''s over it\n');
    print_figures('', 'time', 'release 3', 'rate', 'release 3''s');
    ratios = zeros(size(names));
    for i = 1:numel(names)
        call = sprintf('time_fit(''%s'')', names{i});
        found = compare(call, call);
        ratios(i) = found(2, 1) / found(1, 1);
        print_figures(names{i}, '%.2f s', found(1, 1), '%.2fx', ratios(i), '%#.4g', found(1, 3), ...
                      '%#.4g', found(2, 3));
    end
    print_figures('geometric mean', '', '%.2fx', exp(mean(log(ratios))));

    fprintf('\n''Method'', ''mps''\n');
    print_figures('', 'time', 'release 3', 'its choices');
    verdicts = {'differ', 'the same'};
    for name = {'faces', 'yaleb', 'natops', 'ucr_ecg200', 'indian_pines', 'eth80', 'fsdd', 'usps'}
        call = sprintf('time_fit(''%s'', ''Method'', ''mps'')', name{1});
        found = compare(call, call);
        print_figures(name{1}, '%.2f s', found(1, 1), '%.1fx', found(2, 1) / found(1, 1), ...
                      verdicts{1 + (found(1, 4) == found(2, 4))});
    end
end
