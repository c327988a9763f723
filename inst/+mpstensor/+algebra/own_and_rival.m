function [own, rival] = own_and_rival(scores, truth)
    % In each row, the true class's score and the best of the others.
    places = sub2ind(size(scores), (1:numel(truth))', truth(:));
    own = reshape(scores(places), [], 1);
    scores(places) = -Inf;
    rival = max(scores, [], 2);
end
