function build_mpstensor()
    % BUILD_MPSTENSOR  Build the MEX files for MATLAB R2021a or later, and put them on the path.
    %
    % This needs GCC, Clang or MinGW, and leaves out MPI and the libraries of formats. It has not
    % been run on MATLAB itself.
    source = fileparts(fileparts(mfilename('fullpath')));
    target = fullfile(fileparts(source), 'inst');
    flags = {'-silent', '-R2018a', '-DMATLAB_BLAS', 'CFLAGS=$CFLAGS -std=c11 -fexceptions', ...
             'COPTIMFLAGS=-O3', ['-I' fullfile(source, 'core')]};
    libraries = {'-lmwlapack', '-lmwblas'};
    if isunix()
        libraries = [libraries, {'-ldl', '-lpthread'}];
    end

    scratch = tempname();
    mkdir(scratch);
    remove = onCleanup(@() rmdir(scratch, 's'));
    shared = [files_in(fullfile(source, 'core', '*'), '*.c'), ...
              files_in(fullfile(source, 'gateway'), '*.c'), ...
              files_in(fullfile(source, 'internal'), '*.c')];
    mex('-c', flags{:}, '-outdir', scratch, shared{:});
    objects = files_in(scratch, '*.o*');
    link = @(name, file) mex(flags{:}, '-outdir', target, '-output', name, ...
                             fullfile(source, [file '.c']), objects{:}, libraries{:});
    link('mpstensor_core', 'mpstensor_core');
    link('mpstensor_system', 'mpstensor_system');
    for name = {'mps_train', 'hooi_train', 'mpca_train', 'mps_project', 'tucker_project', ...
                'mps_reconstruct', 'tucker_reconstruct', 'mps_round', 'mps_update'}
        link(name{1}, 'decompositions');
    end
    addpath(target, fullfile(target, 'paper'));
    fprintf('mpstensor is built and on the path; savepath keeps it there.\n');
end

function files = files_in(folder, pattern)
    entries = dir(fullfile(folder, pattern));
    files = fullfile({entries.folder}, {entries.name});
end
