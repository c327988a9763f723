function [tests, names] = list_tests(topic, pattern)
    % The tests of a topic whose "topic/name" matches the pattern. A file tests/unit/test_TOPIC.m
    % returns its local functions, and those with no inputs and no outputs are tests.
    tests = feval(['test_' topic]);
    names = strcat(topic, '/', cellfun(@func2str, tests, 'UniformOutput', false));
    is_test = cellfun(@(f) nargin(f) == 0 && nargout(f) == 0, tests);
    chosen = is_test & ~cellfun('isempty', regexp(names, pattern, 'once'));
    tests = tests(chosen);
    names = names(chosen);
end
