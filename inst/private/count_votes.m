function [winners, votes] = count_votes(voters, class_count)
    % The class with most votes in each row, and the sparse tally. A tie goes to the class that
    % stands first in the row.
    samples = repmat((1:size(voters, 1))', 1, size(voters, 2));
    votes = sparse(samples, voters, 1, size(voters, 1), class_count);
    support = reshape(full(votes(sub2ind(size(votes), samples, voters))), size(voters));
    [~, best] = max(support, [], 2);
    winners = reshape(voters(sub2ind(size(voters), samples(:, 1), best(:))), [], 1);
end
