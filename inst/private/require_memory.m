function require_memory(bytes)
    % Refuses work that needs more memory than the machine has, where that is known.
    if bytes < 1e9
        return
    end
    try
        [~, machine] = memory();
        total = machine.PhysicalMemory.Total;
    catch
        return
    end
    if bytes > total
        error('mpstensor:memory', 'this needs %.4g GB of memory, and the machine has %.4g GB', ...
              bytes / 1e9, total / 1e9);
    end
end
