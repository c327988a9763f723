function interrupt_often(count)
    % Interrupts work that would take hours, again and again, as Ctrl-C does. A script cannot
    % catch an interrupt, but an error in its clean-up takes the interrupt's place.
    X = rand(24, 24, 3, 400);
    for round = 1:count
        if round == 30
            before = process_memory('VmRSS');
        end
        try
            work_until_interrupted(X);
        catch failure
            assert(failure.identifier, 'test:interrupted');
        end
    end
    assert(process_memory('VmRSS') - before < 4e6);
    disp('all were interrupted');
end

function work_until_interrupted(X)
    signal = sprintf('sleep 0.01; kill -INT %d', getpid());
    code = ['unwind_protect, signaller = popen(signal, ''r''); ' ...
            'hooi_train(X, ''Ranks'', 3, ''MaxIter'', 1e9, ''Convergence'', 0); ' ...
            'unwind_protect_cleanup, pclose(signaller); ' ...
            'error(''test:interrupted'', ''stop''); end_unwind_protect'];
    eval(code);
end
