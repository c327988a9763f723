function check_swelling(unpacked, packed, most_bytes, file)
    % Refuses an archive that would swell past the option 'MaxBytes', or past its default.
    if isempty(most_bytes)
        most_bytes = max(2.5e8, 200 * packed);
    end
    if unpacked > most_bytes
        error('mpstensor:tooLarge', ...
              ['%s would swell to %.4g MB, past the limit of ' ...
               '%.4g MB; if that is right, raise ''MaxBytes'''], ...
              file, unpacked / 1e6, most_bytes / 1e6);
    end
end
