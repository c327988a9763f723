function check_swelling(unpacked, packed, most_bytes, file)
    % Refuses an archive that would swell past the option 'MaxBytes', or past its default.
    most_bytes = mpstensor.files.most_swelling(packed, most_bytes);
    if unpacked > most_bytes
        error('mpstensor:tooLarge', ...
              ['%s would swell to %.4g MB, past the limit of ' ...
               '%.4g MB; if that is right, raise ''MaxBytes'''], ...
              file, unpacked / 1e6, most_bytes / 1e6);
    end
end
