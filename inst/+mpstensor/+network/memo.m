function [known, release] = memo()
    % What the network made of the pictures that it saw last, so that every fold, recipe and
    % pipeline can share one run. `known` is a handle to
    %   plan     What was asked of the network; see mpstensor.network.views.
    %   prints   A fingerprint of each picture, the oldest first.
    %   views    A cell with the result for each.
    % The oldest are forgotten beyond a bound on memory, but not while a `release` lives.
    persistent kept
    most_bytes = 2.5e8;
    if ~isa(kept, 'containers.Map')
        kept = containers.Map({'plan', 'prints', 'views', 'holds'}, {[], [], {}, 0}, ...
                              'UniformValues', false);
    end
    known = kept;

    views = known('views');
    if known('holds') == 0 && ~isempty(views)
        stay = max(numel(views) - floor(most_bytes / (4 * numel(views{1}))), 0) + 1:numel(views);
        prints = known('prints');
        known('prints') = prints(stay);
        known('views') = views(stay);
    end
    if nargout > 1
        known('holds') = known('holds') + 1;
        release = onCleanup(@() let_go(known));
    end
end

function let_go(known)
    known('holds') = known('holds') - 1;
    mpstensor.network.memo();
end
