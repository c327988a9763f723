function files = headers_of(files)
    % Some files, with the .hdr of a pair in place of its .img, and only once. ENVI's numbers
    % may be called .dat, and are then no table.
    is_voxels = mpstensor.internal.match_names(mpstensor.internal.as_valid_text(files), ...
                                               '\.(img|dat)$');
    is_again = false(size(files));
    for i = find(is_voxels)'
        headers = strcat(files{i}(1:end - 3), {'hdr', 'HDR'});
        header = headers(find(isfile(headers), 1));
        if isempty(header)
            continue
        end
        [~, is_no_table] = mpstensor.files.advice_on(files{i});
        if is_no_table
            is_again(i) = any(strcmp(files, header));
            files(i) = header;
        end
    end
    files = files(~is_again);
end
