function value = dicom_tag(info, name, default)
    % A DICOM tag, or the default if there is none like it: text, or a row of so many numbers. An
    % enhanced file keeps some tags in the groups that its frames share.
    value = find_in(info, name);
    if isempty(value) && isfield(info, 'SharedFunctionalGroupsSequence')
        value = find_below(info.SharedFunctionalGroupsSequence, name);
    end
    if ischar(value) && ~ischar(default)
        value = sscanf(strrep(value, '\', ' '), '%f');
    end

    if ischar(default) && ischar(value)
        value = value(value ~= 0);
    elseif isnumeric(value) && ~ischar(default) && numel(value) == numel(default) && ...
           all(isfinite(value))
        value = double(value(:)');
    else
        value = default;
    end
end

function value = find_in(info, name)
    value = [];
    if isfield(info, name)
        value = info.(name);
    end
end

function value = find_below(group, name)
    value = find_in(group, name);
    for member = struct2cell(group)'
        if isempty(value) && isstruct(member{1}) && isscalar(member{1})
            value = find_below(member{1}, name);
        end
    end
end
