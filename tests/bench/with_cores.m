function cores = with_cores(train, varargin)
    % Trains, and asks for the cores too.
    [~, cores] = train(varargin{:});
end
