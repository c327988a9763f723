function targets = read_targets(targets, count)
    % Numeric targets as doubles, with a row for each of `count` samples.
    if iscellstr(targets) && ~any(isnan(str2double(targets(:))))
        targets = str2double(targets); % load_tensors keeps 2.5 and 2.50 apart, as they may be codes
    end
    if ~(isnumeric(targets) || islogical(targets)) || ~isreal(targets) || ~ismatrix(targets)
        error('mpstensor:labels', ...
              'the targets are %s; regression needs real numbers, with a row a sample', ...
              mpstensor.describe(targets));
    end
    if isrow(targets) && count ~= 1
        targets = targets';
    end
    if size(targets, 1) ~= count || (size(targets, 2) == 0 && count > 0)
        error('mpstensor:labelCount', ...
              'there are %d rows of targets for %d samples; each sample needs one', ...
              size(targets, 1), count);
    end

    targets = full(double(targets));
    faulty = find(~all(isfinite(targets), 2), 1);
    if ~isempty(faulty)
        error('mpstensor:labels', 'target %d is NaN or Inf; every sample needs a number', faulty);
    end
end
