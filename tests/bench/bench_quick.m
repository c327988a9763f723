function bench_quick(python)
    skip_unless(~isempty(python), 'MiniRocket needs PEERS=1');
    names = suite_names('^(ucr|uea)_');
    ours = octave_contender();
    rocket = contender(peer_command(python, 'time_minirocket', 'rivals.py'));

    fprintf('\nFitting and predicting, ''Effort'', ''quick'': time, and MiniRocket''s over it\n');
    print_figures('', 'time', 'MiniRocket', 'rate', 'MiniRocket''s');
    for i = numel(names):-1:1
        % MiniRocket needs sequences of one length.
        data = suite_set(names{i});
        if iscell(data.X)
            sizes = [size(data.X{1}, 1), round(median(cellfun('size', data.X, 2)))];
            data.X = mpstensor.data.resample(data.X, sizes);
            data.Y = mpstensor.data.resample(data.Y, sizes);
        end
        mpstensor.write_file('series.mat', rmfield(data, 'options'));

        call = sprintf('time_fit(''%s'', ''Effort'', ''quick'')', names{i});
        rocket('series.mat'); % the first time, it may have to compile
        found = take_turns({@() ours(call), @() [rocket('series.mat'), NaN]});
        seconds = found(:, 1) + found(:, 2);
        figures(i, :) = [seconds(1), seconds(2) / seconds(1), found(:, 3)'];
        print_row(names{i}, figures(i, :));
    end
    print_row('their mean', [exp(mean(log(figures(:, 1:2)))), mean(figures(:, 3:4))]);
end

function print_row(name, figures)
    print_figures(name, '%.2f s', figures(1), '%.2fx', figures(2), '%.1f', figures(3), ...
                  '%.1f', figures(4));
end
