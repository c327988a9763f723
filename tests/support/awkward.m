function [file, expected] = awkward(name)
    % A file that is easily misread, and the right values of all such files.
    file = fixture('awkward', ['more/' name]);
    expected = load(fixture('awkward', 'more/expected.mat'));
end
