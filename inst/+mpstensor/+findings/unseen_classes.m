function texts = unseen_classes(parts)
    % Classes that only the test part has.
    texts = {};
    names = mpstensor.data.label_names(parts.test.classes);
    known = mpstensor.data.label_names(parts.train.classes);
    unseen = names(~ismember(mpstensor.data.name_keys(names), mpstensor.data.name_keys(known)));
    if ~isempty(unseen)
        texts = {sprintf(['the test samples have classes that training has not, so those are ' ...
                          'always predicted wrongly: %s. Check how they are spelt, or see ' ...
                          'tensor_novelty'], mpstensor.files.some_names(strcat('''', unseen, ...
                                                                               '''')))};
    end
end
