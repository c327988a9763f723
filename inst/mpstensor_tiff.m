% MPSTENSOR_TIFF  Internal: the pages of a TIFF file, unpacked by libtiff.
%
%   pages = mpstensor_tiff(file, is_wanted)
%
% `pages` is a cell with a struct for each page; mpstensor.files.read_tiff lists their fields. Only
% those that `is_wanted` marks have `rows`. This is built only where the headers of libtiff are
% installed.
%
% See also load_tensors.
