function findings = look_for(facts)
    % What a user would want to hear before believing a result, as a struct column with `cause` and
    % `text`. Each is given as a warning too, mpstensor:<cause>. `facts` has the first of
    % these, and any of the others:
    %   dataset     The samples; see mpstensor.data.dataset.
    %   in_memory   The same, or a subset of a dataset that is not in memory.
    %   held        How held-out samples were predicted; see mpstensor.findings.no_better.
    %   parts       A training and a test part; see mpstensor.findings.copies_in_test.
    %   windows     Those of a `train` and a `test` part; see mpstensor.data.window_source.
    %
    % A check is a file of this folder. It gives a cell row of texts, which is empty if all is well.
    checks = {'classSpelling', 'dataset', @mpstensor.findings.class_spelling
              'wildTarget', 'dataset', @mpstensor.findings.wild_targets
              'twoLabels', 'dataset', @mpstensor.findings.two_labels
              'fileForm', 'dataset', @mpstensor.findings.file_form
              'voxelSize', 'dataset', @mpstensor.findings.voxel_size
              'overlap', 'in_memory', @mpstensor.findings.overlap
              'nearCopies', 'in_memory', @mpstensor.findings.near_copies
              'copiesInTest', 'parts', @mpstensor.findings.copies_in_test
              'groupsInTest', 'parts', @mpstensor.findings.groups_in_test
              'windowsInTest', 'windows', @mpstensor.findings.windows_in_test
              'unseenClass', 'parts', @mpstensor.findings.unseen_classes
              'guessing', 'held', @mpstensor.findings.no_better};

    findings = struct('cause', {}, 'text', {});
    is_skipped = ismember(checks(:, 1), facts.dataset.task.skipped_findings);
    for row = find(isfield(facts, checks(:, 2)) & ~is_skipped)'
        [cause, subject, look] = checks{row, :};
        for text = look(facts.(subject))
            findings(end + 1, 1) = struct('cause', cause, 'text', text{1});
            mpstensor.internal.warn(cause, '%s', text{1});
        end
    end
end
