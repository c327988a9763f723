function [data, firsts] = load_pictures(data, list, options, wanted)
    % Adds the pictures of a catalog to `data`; see mpstensor.files.load_samples. `reading` says how
    % they were read, so that later ones can be read alike.
    page_count = options.Size(3:end);
    options.Size = options.Size(1:min(2, end));
    meter = mpstensor.progress('reading images', numel(list.files), options.Verbose);
    [samples, data.reading, data.forms] = mpstensor.files.read_pictures(list.files, options, ...
                                                                        wanted, meter);

    data.forms.format = endings_of(list.files);
    has_pages = cellfun('size', samples, 4) > 1;
    [is_frames, data.groups] = mpstensor.files.find_clips(list, has_pages);
    data.reading.is_clip = options.Clips && (is_frames || wanted.folders_are_clips);
    firsts = (1:numel(samples))';
    if data.reading.is_clip
        [data, samples, firsts] = join_frames(data, samples, has_pages);
        mpstensor.files.note('', 'the pictures of each folder are the frames of one clip');
    end
    if ~isempty(page_count)
        samples = with_page_count(samples, page_count, options.uses_raw_weights);
    end
    [data.X, data.sample_size] = stack_pictures(samples, data.files, wanted.allows_sequences);
end

% The frames of a folder are one clip, and so is a file of several pages.
function [data, clips, firsts] = join_frames(data, frames, has_pages)
    names = data.files;
    names(~has_pages) = cellfun(@fileparts, names(~has_pages), 'UniformOutput', false);
    starts = [true; ~strcmp(names(1:end - 1), names(2:end))] | has_pages;
    firsts = find(starts);
    clip_of = cumsum(starts);
    clips = arrayfun(@(clip) {cat(4, frames{clip_of == clip})}, (1:clip_of(end))');

    % A clip has the label, the form and the group of its first frame.
    data.X = frames;
    data.files = names;
    data = mpstensor.files.part_of_loaded(data, firsts);
end

% The last three letters of each name, in lower case. JPEG has two endings.
function endings = endings_of(files)
    endings = cellfun(@(file) {file(max(end - 2, 1):end)}, files);
    endings = lower(mpstensor.internal.as_valid_text(endings));
    endings = char(strrep(strrep(endings, 'peg', 'jpg'), 'iff', 'tif'));
end

function stacks = with_page_count(stacks, count, uses_raw_weights)
    if all(cellfun('size', stacks, 4) == 1)
        error('mpstensor:option', ...
              '''Size'' has three numbers; for pictures of one page it must be [height, width]');
    end
    for i = 1:numel(stacks)
        stacks{i} = mpstensor.resize_image(stacks{i}, [size(stacks{i}, 1:3), count], ...
                                           uses_raw_weights);
    end
    mpstensor.files.note('', 'the stacks were resampled to %d pages', count);
end

% A cell of height x width x channels x pages as one array, or as a cell of sequences. A sample
% has no mode for a single channel or a single page.
function [X, sample_size] = stack_pictures(images, files, allows_sequences)
    page_counts = cellfun('size', images, 4);
    if any(page_counts > 1) && nnz(page_counts == 1) > numel(images) / 2
        mpstensor.files.doubt('firstPage', ...
                              ['%d files have several pages where most have one, so only one ' ...
                               'is read: %s'], nnz(page_counts > 1), ...
                              mpstensor.files.some_names(files(page_counts > 1)));
        images = cellfun(@(image) image(:, :, :, 1), images, 'UniformOutput', false);
    elseif any(page_counts > 1) && size(images{1}, 3) == 1
        images = cellfun(@(image) permute(image, [1, 2, 4, 3]), images, 'UniformOutput', false);
    end

    [X, sample_size] = mpstensor.files.stack_samples(images, files, allows_sequences);
    if isscalar(sample_size)
        sample_size = [sample_size, 1];
        X = reshape(X, sample_size(1), 1, []);
    end
end
