function [text, format] = get_help_text(name)
    % Lets `help mpstensor` show +mpstensor/Contents.m, as MATLAB does by itself. Octave has no help
    % for a namespace, and a file mpstensor.m would hide the namespace. Other names are passed on.
    if strcmp(name, 'mpstensor')
        name = fullfile(fileparts(fileparts(mfilename('fullpath'))), '+mpstensor', 'Contents.m');
    end
    [text, format] = builtin('get_help_text', name);
end
