function roles = column_roles(names)
    % What columns of these names hold, as a letter each: 'l' for labels, 'n' for the samples'
    % names, 'g' for groups, 't' for time, or a blank.
    patterns = {'l', ['labels?|class(es)?|targets?|y|category|diagnosis' ...
                      '|(class|target)_?(label|name|id)']
                'n', ['(row|sample|file|image|img|scan|recording)s?_?(id|name|no|number|path)?' ...
                      '|id|name|fname|path|index|unnamed:?_0']
                'g', 'groups?|(subject|patient|participant|speaker|person)(_?id)?'
                't', '(time|seconds|timestamp)(_?[(\[]?m?s[)\]]?)?|t'};
    names = mpstensor.internal.as_valid_text(names(:));
    roles = blanks(numel(names))';
    for row = 1:size(patterns, 1)
        pattern = ['^[# ]*(' strrep(patterns{row, 2}, '_', '[-_ .]') ') *$'];
        roles(mpstensor.internal.match_names(names, pattern)) = patterns{row, 1};
    end
end
