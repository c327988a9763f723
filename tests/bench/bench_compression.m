function bench_compression(python)
    against_peers(python);
    on_a_large_array();
end

% The figure is written to the file that MPSTENSOR_FIGURE names, if it names one.
function against_peers(python)
    fprintf(['\ntensor_compress on one thread: ratios of bytes, its times, and SPERR''s ' ...
             'over them\n']);
    print_figures('', 'ours', 'SPERR', 'SZ3', 'ZFP', 'compress', 'SPERR', 'decompress', 'SPERR');
    names = {'vorticity', 'video_people', 'ct_phantom', 'pines_cube', 'COIL-100'};
    errors = [0.1, 0.03, 0.01, 0.003];
    curves = cell(size(names));
    for i = 1:numel(names)
        if i < numel(names)
            X = load(data_path('arrays', [names{i} '.mat'])).X;
        else
            X = load_coil().X(:, :, :, 1:720);
        end
        found = cat(3, on_one_thread(X, errors), run_compressors(python, X, errors));
        for e = [1, 3]
            [ratios, seconds] = deal(sizeof(X) ./ found(e, 1, :), found(e, 3:4, :));
            print_figures(sprintf('%s, %g', names{i}, errors(e)), '%.1f', ratios(1), '%.1f', ...
                          ratios(2), '%.1f', ratios(3), '%.1f', ratios(4), '%.0f ms', ...
                          1e3 * seconds(1), '%.1fx', seconds(3) / seconds(1), '%.0f ms', ...
                          1e3 * seconds(2), '%.1fx', seconds(4) / seconds(2));
        end
        curves{i} = found;
    end
    if ~isempty(getenv('MPSTENSOR_FIGURE'))
        mpstensor.save_figure(draw(names(1:4), curves), getenv('MPSTENSOR_FIGURE'));
    end
end

% A row for each error: the bytes, the error reached, and both times.
function found = on_one_thread(X, errors)
    before = getenv('OMP_NUM_THREADS');
    setenv('OMP_NUM_THREADS', '1');
    restore = onCleanup(@() setenv('OMP_NUM_THREADS', before));
    for e = numel(errors):-1:1
        [packed, report] = tensor_compress(X, errors(e));
        seconds = median_seconds({@() tensor_compress(X, errors(e)), ...
                                  @() tensor_decompress(packed)}, 2);
        found(e, :) = [report.bytes, report.relative_error, seconds];
    end
end

function found = run_compressors(python, X, errors)
    found = NaN(numel(errors), 4, 3);
    if ~isempty(python)
        mpstensor.write_file('array.mat', struct('X', X, 'errors', errors));
        run_shell(['OMP_NUM_THREADS=1 ' peer_command(python, 'array.mat peers.mat', ...
                                                     'compressors.py')]);
        peers = load('peers.mat');
        found = cat(3, peers.sperr, peers.sz3, peers.zfp);
    end
end

function handle = draw(names, curves)
    handle = figure('Visible', 'off', 'Position', [0, 0, 900, 640]);
    for i = 1:numel(names)
        subplot(2, 2, i);
        loglog(squeeze(curves{i}(:, 1, :)), squeeze(curves{i}(:, 2, :)), '.-', 'LineWidth', 1.5, ...
               'MarkerSize', 12);
        ylim([0.002, 0.12]);
        title(names{i}, 'Interpreter', 'none');
        xlabel('bytes');
        ylabel('relative error');
    end
    legend({'mpstensor', 'SPERR', 'SZ3', 'ZFP'}, 'Location', 'southwest');
end

function on_a_large_array()
    fprintf('\nSmooth noise of 384 x 384 x N as singles, at an error of 0.01\n');
    print_figures('', 'compress', 'decompress', '1 %, a cube', '1 %, a slab', 'a source', ...
                  'the bytes');
    for count = [48, 480]
        X = single(cumsum(cumsum(cumsum(randn(384, 384, count), 1), 2), 3));
        X = X ./ sqrt(single((1:384)' .* (1:384) .* reshape(1:count, 1, 1, [])));
        packed = tensor_compress(X);
        part = @(n, share) floor(n / 3) + (1:ceil(n * share));
        cube = arrayfun(@(n) {part(n, 0.01^(1 / 3))}, size(X));
        seconds = median_seconds({@() tensor_compress(X), @() tensor_decompress(packed), ...
                                  @() tensor_decompress(packed, 'Region', cube), ...
                                  @() tensor_decompress(packed, 'Region', ...
                                                        {':', ':', part(count, 0.01)})}, 2);
        save('-binary', 'large.file', 'X');
        code = sprintf(['X = load(''large.file'').X; read = @(i) X(:, :, 8 * i - 7:8 * i) + 0; ' ...
                        'work = @() tensor_compress(tensor_source(read, %d)); ' ...
                        'printf(''figures: %%d\\n'', extra_memory(work));'], count / 8);
        print_figures(sprintf('N = %d', count), '%.2f s', seconds(1), '%.2f s', ...
                      seconds(2), '%.1f %%', 100 * seconds(3) / seconds(2), ...
                      '%.1f %%', 100 * seconds(4) / seconds(2), '%.0f MB', ...
                      measure_apart(octave_command(code)) / 1e6, '%.0f MB', numel(packed) / 1e6);
    end
end
