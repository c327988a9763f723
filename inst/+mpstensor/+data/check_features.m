function F = check_features(F, width)
    % A feature matrix as finite doubles. Without `width` it is for training, and must have rows.
    F = double(mpstensor.data.check_array(F, 'F'));
    if ~ismatrix(F)
        error('mpstensor:featureSize', 'F is %s; it must be a matrix with one row a sample', ...
              mpstensor.size_text(size(F)));
    elseif nargin < 2 && isempty(F)
        error('mpstensor:emptyData', 'F is empty (%s); it needs a sample and a feature', ...
              mpstensor.size_text(size(F)));
    elseif nargin == 2 && isequal(size(F), [0, 0])
        F = zeros(0, width);
    elseif nargin == 2 && size(F, 2) ~= width
        error('mpstensor:featureSize', ...
              'F is %s, with %d features a row; the classifier takes %d', ...
              mpstensor.size_text(size(F)), size(F, 2), width);
    end
    mpstensor.data.check_finite(F, 1);
end
