function keys = name_keys(names)
    % A cellstr in which names that Unicode counts as one text are equal. macOS stores the accent of
    % a letter apart from it, where most systems store the two as one character.
    persistent table
    keys = names;
    if all([names{:}] < 128) || ~mpstensor.is_octave()
        return
    elseif isempty(table)
        package = fileparts(fileparts(fileparts(mfilename('fullpath'))));
        table = load([package, filesep(), 'data', filesep(), 'unicode_parts.mat']);
    end

    [distinct, ~, which] = unique(names(:));
    for i = find(cellfun(@(name) any(name > 127) && mpstensor.internal.is_utf8(name), distinct))'
        points = 256.^(0:3) * reshape(double(unicode2native(distinct{i}, 'UTF-32LE')), 4, []);
        points = cell2mat(arrayfun(@(point) {parts_of(point, table.parts)}, points));
        bytes = mod(floor(points ./ 256.^(0:3)'), 256);
        distinct{i} = native2unicode(uint8(bytes(:)'), 'UTF-32LE');
    end
    keys(:) = distinct(which);
end

% Each row of the table is a character and its parts. Those of a Korean syllable follow a rule.
function parts = parts_of(point, table)
    syllable = point - 44032;
    if syllable >= 0 && syllable < 11172
        parts = [4352 + floor(syllable / 588), 4449 + floor(mod(syllable, 588) / 28), ...
                 4519 + mod(syllable, 28)];
        parts(parts == 4519) = [];
    elseif any(table(:, 1) == point)
        parts = double(nonzeros(table(table(:, 1) == point, 2:end))');
    else
        parts = point;
    end
end
