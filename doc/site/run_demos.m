function run_demos(folder)
    % Runs the demo of each function that has one. Its code, what it printed and its figures are
    % written into the folder, for the function's page of the manual.
    for name = public_functions()
        [code, starts] = test(name{1}, 'grabdemo');
        if isempty(starts)
            continue
        end
        prefix = fullfile(folder, name{1});
        mpstensor.write_file([prefix '.m'], code(2:end));

        rand('state', 1);
        randn('state', 1);
        mpstensor.write_file([prefix '.txt'], printed_by(code));
        handles = sort(get(0, 'children'));
        for i = 1:numel(handles)
            mpstensor.save_figure(handles(i), sprintf('%s-%d.png', prefix, i));
        end
        close(handles);
    end
end

function printed = printed_by(code)
    printed = regexprep(evalc(code), '[^\n]*: \d+ of \d+, \d+ s\n', ''); % without progress
end
