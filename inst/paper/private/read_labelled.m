function [X, labels, contents] = read_labelled(file, options, usual_name, usual_labels)
    % The samples and labels of a .mat file, under whatever names they have.
    contents = mpstensor.read_mat(file);
    is_real = @(x) (isnumeric(x) || islogical(x)) && isreal(x);
    X = mpstensor.pick_variable(contents, file, 'Variable', options.Variable, {usual_name, 'X'}, ...
                                @(x) is_real(x) && ndims(x) > 2);
    if ~is_real(X) || ndims(X) < 3
        error('mpstensor:badFile', 'the samples in %s are %s; they must be a real tensor', file, ...
              mpstensor.describe(X));
    end
    count = size(X, ndims(X));
    fits = @(x) (is_real(x) || iscellstr(x)) && isvector(x) && numel(x) == count;
    labels = mpstensor.pick_variable(contents, file, 'LabelVariable', options.LabelVariable, ...
                                     {usual_labels, 'labels'}, fits);
    if ~fits(labels)
        error('mpstensor:labelCount', 'the labels in %s are %s, for %d samples', file, ...
              mpstensor.describe(labels), count);
    end
    labels = labels(:);
    if isnumeric(labels)
        labels = double(labels);
    end
end
