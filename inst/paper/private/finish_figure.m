function finish_figure(handle, name, options)
    % Saves a figure if there is an output folder, and closes it if nobody can see it.
    if ~isempty(options.OutputDir)
        mpstensor.save_figure(handle, [options.OutputDir filesep name '.png']);
        mpstensor.save_figure(handle, [options.OutputDir filesep name '.pdf']);
    end
    if strcmp(get(handle, 'visible'), 'off')
        close(handle);
    end
end
