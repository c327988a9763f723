% MPSTENSOR_TIFF  Internal: the pages of a TIFF file, unpacked by libtiff.
%
%   [pages, byte_count] = mpstensor_tiff(file, most_bytes)
%
% `pages` is a cell with a struct for each page of the first one's size; mpstensor.files.read_tiff
% lists their fields. It is empty if they would take more than `most_bytes`. This is built only
% where the headers of libtiff are installed.
%
% See also load_tensors.
