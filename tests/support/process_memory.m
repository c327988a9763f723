function bytes = process_memory(field)
    % A figure of Linux's for this process: 'VmRSS' is the memory now, and 'VmHWM' its peak.
    skip_unless(isfile('/proc/self/status'), 'needs the /proc of Linux');
    found = regexp(fileread('/proc/self/status'), [field ':\s*(\d+)'], 'tokens', 'once');
    bytes = 1024 * str2double(found{1});
end
