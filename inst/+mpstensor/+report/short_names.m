function texts = short_names(classes, most)
    % Classes as text that is safe in the current figure, and no longer than about `most`.
    texts = mpstensor.internal.as_valid_text(mpstensor.data.label_names(classes));
    texts = regexprep(texts, sprintf('^(.{%d}).{3,}$', most - 2), '$1..');
    texts = mpstensor.figure_text(texts);
end
