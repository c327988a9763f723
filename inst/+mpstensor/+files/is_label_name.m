function yes = is_label_name(names)
    % Which of a cellstr of variables are called as the labels of samples are. A column.
    has = @(pattern) mpstensor.internal.match_names(names, pattern);
    yes = has('label|^y($|_|tr|te|val)|_y$|(train|test)y$|^gnd|target|^class|idx1') & ...
          ~has('chan(nel)?s?_?label|electrode|sensor|band_?label|column|axis');
end
