function skip_unless(condition, reason)
    % Ends a test that cannot run here.
    if ~condition
        error('test:skipped', '%s', reason);
    end
end
