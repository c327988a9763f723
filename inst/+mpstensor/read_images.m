function X = read_images(files, channels, prepare, meter)
    % MPSTENSOR.READ_IMAGES  Image files as one uint8 array, height x width x channels x count.
    %
    %   X = mpstensor.read_images(files, channels, prepare, meter)
    %
    % Each image goes through the function `prepare`, and must then have the size of the first.
    % `channels` is 1, 3, or [] for 3 if any image has colour. `meter` is from mpstensor.progress.
    %
    % Example:
    %   file = [tempname() '.png'];
    %   imwrite(eye(4) > 0, file);
    %   size(mpstensor.read_images({file, file}, 3, @flipud, mpstensor.progress('', 2, false)))
    %   delete(file);
    options = mpstensor.files.loading_options(struct());
    options.channels = channels;
    for i = 1:numel(files)
        image = mpstensor.files.decode_pictures(files(i), options);
        image = mpstensor.files.unify_depths(image, files(i), 'bytes');
        if ~isa(image{1}, 'uint8') || size(image{1}, 4) > 1 || ~any(size(image{1}, 3) == [1, 3])
            mpstensor.files.refuse(files{i}, ...
                                   'bytes would lose its depth or its pages; see load_tensors');
        end
        image = prepare(image{1});

        if i == 1
            X = zeros([size(image, 1:3), numel(files)], 'uint8');
        elseif ~isequal(size(image, 1:2), size(X, 1:2))
            error('mpstensor:sampleSize', ...
                  '%s is %s, but %s is %s; give them one size with ''Size''', ...
                  files{i}, mpstensor.size_text(size(image, 1:2)), files{1}, ...
                  mpstensor.size_text(size(X, 1:2)));
        elseif size(image, 3) > size(X, 3)
            X = repmat(X, 1, 1, 3);
        end
        X(:, :, :, i) = repmat(image, 1, 1, size(X, 3) / size(image, 3));
        meter = mpstensor.progress(meter, i);
    end
end
