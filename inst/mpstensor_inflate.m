% MPSTENSOR_INFLATE  Internal: a gzip stream, unpacked and verified by zlib.
%
%   [bytes, is_sound] = mpstensor_inflate(packed, count)
%
% It is sound if its checksum is right, and it holds exactly `count` bytes. This is built only where
% the headers of zlib are installed.
%
% See also load_tensors.
