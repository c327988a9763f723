function rows = finding_rows(model)
    % What tensor_summary says first of a fit or a result: its findings, and then an empty row.
    rows = cell(0, 2);
    if ~isfield(model, 'findings')
        return
    end
    findings = mpstensor.internal.check_findings(model);
    for i = 1:numel(findings)
        text = [upper(findings(i).text(1)), findings(i).text(2:end), '.'];
        rows = [rows; mpstensor.report.wrapped('FINDING', words_of(text), ' '); {'', ''}];
    end
end

% strsplit would refuse a file's name that is not UTF-8.
function words = words_of(text)
    ends = [0, find(text == ' '), numel(text) + 1];
    words = arrayfun(@(i) {text(ends(i) + 1:ends(i + 1) - 1)}, 1:numel(ends) - 1);
end
