function [formats, which, is_known] = format_of(files)
    % The plug-ins that read a cellstr of files, and for each file which of them. `is_known` is
    % false where that is a guess: a table for a text file, and else a picture, since imread goes by
    % the contents.
    everyone = mpstensor.internal.plugins('formats');
    names = mpstensor.internal.as_valid_text(files(:));
    number = zeros(size(names));
    for f = 1:numel(everyone)
        open = find(number == 0);
        if isempty(open)
            break
        end
        number(open(mpstensor.internal.match_names(names(open), everyone(f).pattern))) = f;
    end

    % Scanners call their files IM0001 or 1.2.840.5.
    open = find(number == 0);
    for i = open(~mpstensor.internal.match_names(names(open), '\.[a-z]\w{0,7}$|DICOMDIR$'))'
        number(i) = by_signature(files{i}, everyone);
    end

    is_known = number > 0;
    if ~all(is_known)
        is_text = mpstensor.internal.match_names(names, '\.(txt|dat|data|tab)$');
        number(~is_known) = find(strcmp({everyone.name}, 'picture'));
        number(~is_known & is_text) = find(strcmp({everyone.name}, 'tabular'));
    end
    [used, ~, which] = unique(number);
    formats = everyone(used);
end

function number = by_signature(file, formats)
    number = 0;
    stream = fopen(file, 'r');
    if stream < 0
        return
    end
    start = fread(stream, [1, 256], 'uint8=>char');
    fclose(stream);
    for f = find(~cellfun('isempty', {formats.signature}))
        [offset, text] = formats(f).signature{:};
        if strncmp(start(offset + 1:end), text, numel(text))
            number = f;
        end
    end
end
