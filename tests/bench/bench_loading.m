function bench_loading(python)
    fprintf('\nload_images: its time, and Pillow''s over it\n');
    print_figures('', 'as they are', 'Pillow', 'to 24x24', 'Pillow');
    for each = {'png', [32, 32], 1000; 'jpg', [32, 32], 1000; 'png', [375, 500], 100
                'jpg', [375, 500], 200; 'jpg', [3000, 4000], 8}'
        [ending, sides, count] = each{:};
        folder = sprintf('%s_%d', ending, sides(1));
        pictures = mpstensor.resize_image(smooth_bytes([min(sides, 500), 3, 4]), sides);
        for k = 1:4
            put_image(sprintf('%s/%d/0.%s', folder, k, ending), pictures(:, :, :, k));
            bytes = mpstensor.files.read_file(sprintf('%s/%d/0.%s', folder, k, ending));
            for copy = 1:count / 4 - 1
                mpstensor.write_file(sprintf('%s/%d/%d.%s', folder, k, copy, ending), bytes);
            end
        end

        figures = {};
        for sizes = {[], [24, 24]}
            call = @() load_images(folder, 'Size', sizes{1}, 'Verbose', false);
            ours = median_seconds({call}, 3);
            peer = run_rival(python, 'pillow', struct('folder', folder, 'size', sizes{1}));
            assert(isnan(peer.seconds) || abs(peer.mean - mean(reshape(call(), [], 1))) < 1);
            figures = [figures, {'%.0f ms', 1e3 * ours, '%.1fx', peer.seconds / ours}];
        end
        print_figures(sprintf('%d %s of %s', count, ending, mpstensor.size_text(sides)), ...
                      figures{:});
    end
end
