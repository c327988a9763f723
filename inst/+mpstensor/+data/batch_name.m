function name = batch_name(source, index)
    % How an error names one batch of a source.
    name = sprintf('batch %d', index);
    if iscellstr(source.files) && index <= numel(source.files)
        name = sprintf('%s (%s)', name, source.files{index});
    end
end
