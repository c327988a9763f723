function cut_demo_data(file)
    % Makes inst/data/fashion_mnist.mat: each class's first 150 training and 50 test images.
    [data.X, data.labels] = first_of_each('train', 150);
    [data.test_X, data.test_labels] = first_of_each('t10k', 50);
    save('-v7', file, '-struct', 'data');
end

function [X, labels] = first_of_each(part, count)
    names = {'T-shirt'; 'trousers'; 'pullover'; 'dress'; 'coat'
             'sandal'; 'shirt'; 'sneaker'; 'bag'; 'ankle boot'};
    [X, labels] = read_fashion(part);
    is_class = labels == 0:9;
    kept = any(is_class & cumsum(is_class, 1) <= count, 2);
    X = X(:, :, kept);
    labels = names(labels(kept) + 1);
end
