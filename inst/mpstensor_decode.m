% MPSTENSOR_DECODE  Internal: PNG and JPEG files, decoded and resized on all threads.
%
%   [images, own_sizes, is_turned] = mpstensor_decode(files, as_grey, size, uses_raw_weights)
%
% `images` is a cell, with [] for each file that is not an ordinary one. This is built only where
% the headers of libpng and libjpeg are installed.
%
% See also load_tensors.
