function use_installed()
    % What must work after pkg install, with no checkout in sight.
    rand('state', 1);
    randn('state', 1);
    pkg('load', 'mpstensor');
    results = mpstensor_demo();
    assert(results(2).accuracy > results(1).accuracy && isfile('mpstensor_demo.png'));

    % pkg test raises no error when tests fail.
    report = evalc('pkg(''test'', ''mpstensor'')');
    count = @(kind) str2double(regexp(report, ['(?<=\n) +' kind ' +(\d+)'], 'tokens', 'once'));
    assert(count('PASS') > 0 && count('FAIL') == 0, '%s', report);
    fprintf('pkg test: %d passed\n', count('PASS'));

    description = pkg('describe', '-verbose', 'mpstensor');
    for topic = description{1}.provides
        for name = topic{1}.functions
            assert(~isempty(strfind(evalc(['help ' name{1}]), upper(name{1}))), name{1});
        end
    end

    assert(~isempty(strfind(evalc('help mpstensor'), 'tensor_fit')));
    for name = {'mps_train', 'tensor_train', 'experiment_coil'}
        evalc(['demo ' name{1}]);
        assert(~isempty(get(0, 'children')), 'the demo of %s drew nothing', name{1});
        close('all');
    end

    X = rand(32, 32, 3, 300);
    before = mps_train(X);
    pkg('unload', 'mpstensor');
    assert(~exist('knn_train', 'file') && ~exist('load_coil', 'file'));
    clear('-functions');
    pkg('load', 'mpstensor');
    assert(mps_train(X), before);
    pkg('uninstall', '-local', 'mpstensor');
end
