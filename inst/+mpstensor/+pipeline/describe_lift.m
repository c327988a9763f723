function text = describe_lift(lift)
    % A few plain words on what a lift looks at.
    kind = mpstensor.pipeline.check_lift(lift);
    text = kind.describe(lift);
    if isfield(lift, 'next')
        text = sprintf('%s, of %s', mpstensor.pipeline.describe_lift(lift.next), text);
    end
end
