function doubt_factors(model)
    % Warns if a checked MPS or Tucker model would project wrongly.
    if mpstensor.pipeline.factor_faults(model)
        warning('mpstensor:changedModel', ...
                ['the model''s factors were changed and are not orthonormal, so these cores do ' ...
                 'not give the samples back. Train it again, with ''Ranks'' for a smaller one']);
    end
end
