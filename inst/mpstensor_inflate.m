% MPSTENSOR_INFLATE  Internal: a gzip stream, unpacked and verified by zlib.
%
%   [bytes, total] = mpstensor_inflate(packed, count)
%
% `bytes` are the first `count` of the `total` that it holds. That is -1 if it is cut short or its
% checksum is wrong. This is built only where the headers of zlib are installed.
%
% See also load_tensors.
