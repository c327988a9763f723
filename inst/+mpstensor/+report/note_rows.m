function rows = note_rows(model)
    % What tensor_summary says of how the files of a fit or a result were read.
    rows = cell(0, 2);
    if ~isfield(model, 'notes')
        return
    end
    notes = mpstensor.internal.check_field(model, 'notes', @iscellstr, 'a cellstr');
    for i = 1:numel(notes)
        rows = [rows; mpstensor.report.wrapped('note', notes{i})];
    end
end
