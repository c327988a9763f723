function [causes, texts, model] = causes_of(make, varargin)
    % The findings of a fit or a result. Each must be a warning too, once, and head the summary.
    [model, printed] = quietly(make, varargin{:});
    causes = {model.findings.cause};
    texts = strjoin({model.findings.text}, newline());
    for i = 1:numel(causes)
        assert(numel(strfind(printed, model.findings(i).text)), 1);
    end
    assert(strncmp(tensor_summary(model), 'FINDING', 7), ~isempty(causes));
end
