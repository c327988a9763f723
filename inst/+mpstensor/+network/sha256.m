function digits = sha256(bytes)
    % The checksum of some bytes, in hexadecimal.
    if mpstensor.is_octave()
        digits = hash('sha256', char(bytes(:)'));
    else
        digester = javaMethod('getInstance', 'java.security.MessageDigest', 'SHA-256');
        digits = sprintf('%02x', typecast(digester.digest(bytes(:)), 'uint8'));
    end
end
