function ask = octave_contender(commit)
    % A contender that runs lines of Octave, with this package or with the one of a commit.
    code = ['warning(''off'', ''all''); ' ...
            'while true, eval(input(blanks(0), ''s'')); fflush(stdout()); end'];
    if nargin > 0
        folder = project_path('build', ['commit_' commit]);
        if ~isfolder(fullfile(folder, 'build', 'mpstensor'))
            [~] = mkdir(folder);
            [status, ~] = system(sprintf(['cd "%s" && git -C ../.. archive %s | tar -x && ' ...
                                          'MAKEFLAGS= make -s all BUILD=build'], folder, commit));
            skip_unless(status == 0, ['git cannot give commit ' commit]);
        end
        code = sprintf('rmpath(''%s''); addpath(''%s''); %s', fileparts(which('tensor_fit')), ...
                       fullfile(folder, 'build', 'mpstensor'), code);
    end
    ask = contender(octave_command(code));
    ask('tensor_fit(rand(16, 16, 20), mod(1:20, 2)); disp(''figures:'');');
end
