function places = columns_like(names, wanted, file)
    % Where each of some wanted names stands among those of a file's columns. 900 and 900,0 are one.
    [is_there, places] = ismember(keys_of(wanted), keys_of(names));
    if ~all(is_there)
        error('mpstensor:sampleSize', '%s lacks the columns %s, which the other samples have', ...
              file, mpstensor.files.some_names(wanted(~is_there)));
    end
end

function keys = keys_of(names)
    keys = lower(mpstensor.data.name_keys(names));
    numbers = str2double(strrep(keys, ',', '.'));
    is_number = isfinite(numbers) & imag(numbers) == 0;
    keys(is_number) = arrayfun(@(x) sprintf('%.12g', x), numbers(is_number), 'UniformOutput', ...
                               false);
end
