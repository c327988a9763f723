function post_install(package)
    % Octave finds a MEX function's help only in a .m file beside it, and pkg puts the two apart.
    folders = glob(fullfile(package.archprefix, '*', 'mps_train.mex'));
    compiled = fileparts(folders{1});
    for file = readdir(compiled)'
        [~, name, extension] = fileparts(file{1});
        help_file = fullfile(package.dir, [name '.m']);
        if strcmp(extension, '.mex') && isfile(help_file)
            movefile(help_file, compiled);
        end
    end
end
