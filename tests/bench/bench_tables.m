function bench_tables(~)
    fprintf(['\nA table of 100,000 x 200: its time, dlmread''s over it, and its memory ' ...
             'over the file\n']);
    stream = fopen('large.csv', 'w');
    fprintf(stream, '%slabel\n', sprintf('f%d,', 1:200));
    for block = 1:100
        fprintf(stream, [repmat('%.6g,', 1, 200), '%d\n'], [randn(200, 1000); randi(3, 1, 1000)]);
    end
    file_size = ftell(stream);
    fclose(stream);
    ours = @() load_tensors('large.csv');
    seconds = median_seconds({ours, @() dlmread('large.csv', ',', 1, 0)}, 2);
    print_figures(sprintf('%.0f MB', file_size / 1e6), '%.1f s', seconds(1), '%.1fx', ...
                  seconds(2) / seconds(1), '%.1fx', extra_memory(ours) / file_size);

    fprintf('\n2,000 files of 32x32: the time of PNG, and that of .npy over it\n');
    picture = smooth_bytes([32, 32, 1]);
    header = sprintf('{''descr'': ''|u1'', ''fortran_order'': False, ''shape'': (32, 32), }\n');
    array = [147, uint8('NUMPY'), 1, 0, numel(header), 0, uint8(header), picture(:)'];
    imwrite(picture, 'one.png');
    png = mpstensor.files.read_file('one.png');
    for k = 1:2000
        mpstensor.write_file(sprintf('small_png/%d/%d.png', mod(k, 2), k), png);
        mpstensor.write_file(sprintf('small_npy/%d/%d.npy', mod(k, 2), k), array);
    end
    seconds = median_seconds({@() load_tensors('small_png', 'Verbose', false), ...
                              @() load_tensors('small_npy', 'Verbose', false)}, 3);
    print_figures('', '%.0f ms', 1e3 * seconds(1), '%.1fx', seconds(2) / seconds(1));
end
