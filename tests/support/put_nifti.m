function put_nifti(file, X, affine)
    % Writes singles as NIfTI-1. The 3 x 3 `affine` has the step along each mode, in mm.
    header = zeros(1, 352, 'uint8');
    fields = {0, int32(348)
              40, int16([3, size(X, 1:3), 1, 1, 1, 1])
              70, int16([16, 32])
              76, single([1, sqrt(sum(affine.^2, 1))])
              108, single(352)
              254, int16(1)
              280, single(reshape([affine, [0; 0; 0]]', 1, []))
              344, uint8('n+1')};
    for field = fields'
        bytes = typecast(field{2}, 'uint8');
        header(field{1} + (1:numel(bytes))) = bytes;
    end
    mpstensor.write_file(file, [header, typecast(single(X(:)'), 'uint8')]);
end
