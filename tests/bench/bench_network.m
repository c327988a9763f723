function bench_network(python)
    folder = real_network();
    pictures = @(count) randi([0, 255], 224, 224, 3, count, 'uint8');
    lift = lift_train(pictures(1), 'network', 'Network', folder, 'SampleDim', 4);

    % The lift's time includes its scaling and pooling; PyTorch's is the forward pass alone.
    turns = {@() seconds_a_picture(lift, pictures(32)), @sgemm_seconds};
    if ~isempty(python)
        torch = contender(peer_command(python, ['time_forward "' folder '"'], 'network_rival.py'));
        turns{3} = @() torch('32');
    end
    seconds = [take_turns(turns); NaN];
    fprintf('\ndinov2-small: the time for a picture, and the others'' over it\n');
    print_figures('', 'the lift', 'bare sgemm', 'PyTorch');
    print_figures('224x224x3', '%.0f ms', 1e3 * seconds(1), '%.2fx', seconds(2) / seconds(1), ...
                  '%.2fx', seconds(3) / seconds(1));

    fprintf('\nThe extra memory of lift_apply\n');
    print_figures('', 'peak', 'its features');
    for count = [32, 128, 512]
        X = pictures(count);
        bytes = extra_memory(@() lift_apply(lift, X));
        print_figures(sprintf('%d pictures', count), '%.0f MB', bytes / 1e6, '%.0f MB', ...
                      count * 384 * 16 * 8 / 1e6);
    end
end

% The pictures must be new ones, since the lift remembers those that it has seen.
function seconds = seconds_a_picture(lift, X)
    start = tic();
    lift_apply(lift, X);
    seconds = toc(start) / size(X, 4);
end

% The time for as many multiplications as a picture needs, in one large square product.
function seconds = sgemm_seconds()
    [tokens, channels, layers, pixels] = deal(257, 384, 12, 3 * 14^2);
    needed = tokens * channels * (pixels + layers * (12 * channels + 2 * tokens));
    A = rand(2048, 'single');
    seconds = median_seconds({@() A * A}, 2) * needed / 2048^3;
end
