function bytes = extra_memory(call)
    % How far a call raises this process's memory, at its peak.
    before = process_memory('VmRSS');
    stream = fopen('/proc/self/clear_refs', 'w');
    skip_unless(stream >= 0, 'cannot reset the peak of memory');
    fprintf(stream, '5');
    fclose(stream);
    call();
    bytes = max(process_memory('VmHWM') - before, 0);
end
