function [pages, is_big_endian] = tiff_pages(bytes, file, most)
    % The directories of a TIFF file, or of the TIFF inside an EXIF record: up to `most` of them,
    % in a cell. In each, the field t<number> has the whole numbers of that tag.
    is_big_endian = mpstensor.files.slice(bytes, 0, 1, file) == 'M';
    read = @(offset, width, count) mpstensor.files.integers(bytes, offset, width, count, ...
                                                            is_big_endian, file);
    % BigTIFF has wider offsets and counts.
    if read(2, 2, 1) == 43
        [offset_size, count_size] = deal(8, 8);
    else
        [offset_size, count_size] = deal(4, 2);
    end
    entry_size = 4 + 2 * offset_size;
    whole_types = [1, 2, 3, 4, 5, 7, 13, 16, 18];
    widths = [1, 1, 2, 4, 8, 1, 4, 8, 8];
    later_tags = [284, 317, 320, 322:325, 330, 338, 339, 347, 32997, 33629]; % that are used

    pages = {};
    seen = 0;
    at = read(offset_size, offset_size, 1);
    while ~any(at == seen) && numel(pages) < most
        seen(end + 1) = at;
        entry_count = read(at, count_size, 1);
        next = read(at + count_size + entry_count * entry_size, offset_size, 1);

        tags = struct();
        for entry = at + count_size + entry_size * (0:min(entry_count, 200) - 1)
            head = read(entry, 2, 2);
            width = widths(whole_types == head(2));
            if ~isempty(width) && (head(1) <= 279 || any(head(1) == later_tags))
                count = read(entry + 4, offset_size, 1);
                place = entry + 4 + offset_size;
                if width * count > offset_size
                    place = read(place, offset_size, 1);
                end
                tags.(sprintf('t%d', head(1))) = read(place, width, count);
            end
        end
        pages{end + 1} = tags;
        at = next;
    end
end
