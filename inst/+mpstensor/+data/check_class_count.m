function check_class_count(class_count)
    % Refuses so many classes that the classifier's tables of class against class could not be held.
    table_count = 8;
    bytes = 8 * class_count^2 * table_count;
    if bytes < 1e8
        return
    end
    facts = mpstensor_system();
    if bytes > min(facts.memory, 1e11)
        error('mpstensor:classCount', ...
              ['the labels have %d different values, which are too many classes to tell apart. ' ...
               'To predict numbers by regression, give ''Task'', ''regression'' to tensor_fit, ' ...
               'kernel_train or linear_train'], class_count);
    end
end
