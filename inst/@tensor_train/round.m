function [t, relative_error] = round(t, varargin)
    % ROUND  Cut the ranks of a tensor train as far as a tolerance allows.
    %
    %   s = round(t, tolerance)
    %   [s, relative_error] = round(t, tolerance, 'MaxRank', most)
    %
    % norm(s - t) is at most `tolerance` (1e-12) times norm(t). Sums add ranks and products multiply
    % them, so round after each. Where terms cancel, what is left of them by rounding errors alone
    % is dropped too, with a warning if that breaks the tolerance. round(t - t) is 0, of rank 1.
    %
    % Options:
    %   'MaxRank'  A cap on the ranks: one number, or one for each inner bond. If it breaks a
    %              tolerance that was given, there is a warning.
    demand = read_demand(varargin, numel(t.cores));
    [t.cores, relative_error, ~] = mpstensor_core('train', 'round', t.cores, demand.tolerance, ...
                                                  demand.most);
    warn_if_missed(demand, relative_error);
end
