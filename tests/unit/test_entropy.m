function tests = test_entropy()
    tests = localfunctions();
end

% The paper's formulas, on the eigenvalues of W * W'.
function [bits, lost] = plain_entropy(W, rank)
    shares = svd(W).^2 / norm(W, 'fro')^2;
    terms = -shares .* log2(max(shares, realmin));
    [bits, lost] = deal(sum(terms), sum(terms(rank + 1:end)));
end

function tucker_models_have_the_entropy_of_their_unfoldings()
    X = decaying_tensor([5, 6, 7, 20]);
    for train = {@hooi_train, @mpca_train}
        model = train{1}(X - mean(X, 4), 'Ranks', [2, 3, 4], 'MaxIter', 0);
        [bits, lost] = arrayfun(@(mode) plain_entropy(unfold(X - mean(X, 4), mode), mode + 1), 1:3);
        assert(nthargout(1:2, @tensor_entropy, model), {bits, lost}, 1e-10);
    end
end

function an_mps_has_the_entropy_of_each_bond()
    X = decaying_tensor([5, 6, 7, 20]) * 1e200;
    model = mps_train(X, 'Ranks', [5, 9, 7], 'Left', [1, 2], 'Center', false);
    [bits, lost] = tensor_entropy(model);
    [first, second] = deal(plain_entropy(reshape(X / 1e200, 5, []), 5), cell(1, 2));
    [second{:}] = plain_entropy(reshape(X / 1e200, 30, []), 9);
    assert([bits(1:2), lost], [first, second{1}, 0, second{2}, 0], 1e-10);
    assert(tensor_entropy(mps_train(zeros(3, 4, 5))), [0, 0]);
end

function a_train_has_the_entropy_of_its_state()
    % Pairs of qubits that are entangled with each other alone, as ranks with room to spare.
    pair = {reshape(eye(2), 1, 2, 2), 1i * eye(2)};
    t = tensor_train(repmat(pair, 1, 150));
    [bits, lost] = tensor_entropy(t + t);
    assert([bits; lost], [mod(1:299, 2); zeros(1, 299)], 1e-10);

    A = randn(3, 4, 5);
    assert(tensor_entropy(tensor_train(A)), ...
           [plain_entropy(reshape(A, 3, []), 3), plain_entropy(reshape(A, 12, []), 5)], 1e-10);
    near = tensor_train(A + 1e-7 * randn(size(A))) - tensor_train(A);
    assert(tensor_entropy(near), tensor_entropy(tensor_train(full(near))), 1e-5);
    assert(tensor_entropy(0 * tensor_train(A)), [0, 0]);
    assert(size(tensor_entropy(tensor_train({1:3}))), [1, 0]);
end

function a_spectrum_that_was_cut_short_gives_no_number()
    X = randn(700, 20) * randn(20, 900) + randn(700, 900) / 100;
    model = mps_train(X, 'Ranks', 20, 'Solver', 'krylov');
    assert_warns(@() tensor_entropy(model), 'spectrumCut', 'NaN');
    warning('off', 'mpstensor:spectrumCut', 'local');
    assert(tensor_entropy(model), NaN);
    assert_refused(@() tensor_entropy(X), 'model', 'model');
end
