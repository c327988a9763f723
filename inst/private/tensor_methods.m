function names = tensor_methods()
    % The methods that turn tensors into features, as their models name them.
    names = {'mps', 'hooi', 'mpca', 'ttpca', 'rumlda', 'csp'};
end
