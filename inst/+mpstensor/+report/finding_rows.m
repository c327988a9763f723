function rows = finding_rows(model)
    % What tensor_summary says first of a fit or a result: its findings, and then an empty row.
    rows = cell(0, 2);
    if ~isfield(model, 'findings')
        return
    end
    findings = mpstensor.internal.check_findings(model);
    for i = 1:numel(findings)
        text = [upper(findings(i).text(1)), findings(i).text(2:end), '.'];
        rows = [rows; mpstensor.report.wrapped('FINDING', text); {'', ''}];
    end
end
