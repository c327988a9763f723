function text = bytes_text(bytes)
    % Such as '3.5 MB'.
    units = {'bytes', 'kB', 'MB', 'GB'};
    power = min(floor(log10(max(bytes, 1) / 0.9995) / 3), 3);
    text = sprintf('%.3g %s', bytes / 1000^power, units{power + 1});
end
