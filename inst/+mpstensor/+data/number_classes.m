function [index, class_count] = number_classes(labels, is_distributed)
    % Each sample's class as a number that means the same on every MPI process. For the MEX files.
    [index, classes] = mpstensor.data.encode_labels(labels);
    if is_distributed
        is_text = repmat(ischar(classes) || iscell(classes), size(index));
        [are_text, earlier] = mpstensor.internal.stack_processes(double(is_text));
        if any(diff(are_text))
            error('mpstensor:processesDiffer', 'some processes have text labels, others numbers');
        end
        names = deblank(mpstensor.data.label_names(classes));
        [all_index, classes] = mpstensor.data.labels_across_processes(names(index), ...
                                                                      numel(index), true);
        index = all_index(earlier + (1:numel(index))');
    end
    class_count = size(classes, 1);
end
