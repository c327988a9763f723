function [image, alpha, ends_early] = imread_bytes(bytes, file)
    % mpstensor.files.imread_file for a picture that was made in memory, out of `file`.
    copy = tempname();
    mpstensor.files.write_scratch(copy, bytes, file);
    remove = onCleanup(@() delete(copy));
    read = @() mpstensor.files.imread_file(bytes, copy);
    [image, alpha, ends_early] = mpstensor.files.as_inside(read, copy, file);
end
