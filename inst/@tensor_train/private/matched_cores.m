function [A, B] = matched_cores(a, b)
    % The cores of two trains of the same sizes. As with arrays, last modes of size 1 do not count.
    if ~(isa(a, 'tensor_train') && isa(b, 'tensor_train'))
        error('mpstensor:dataClass', 'a %s and a %s do not combine; both must be trains', ...
              class(a), class(b));
    end
    A = a.cores;
    B = b.cores;
    A(end + 1:numel(B)) = {1};
    B(end + 1:numel(A)) = {1};
    if any(mode_sizes(A) ~= mode_sizes(B))
        error('mpstensor:trainSize', 'the trains are %s and %s; they must have the same sizes', ...
              mpstensor.size_text(size(a)), mpstensor.size_text(size(b)));
    end
end
