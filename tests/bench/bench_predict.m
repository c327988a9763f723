function bench_predict(~)
    fprintf('\ntensor_predict, one face of 32x32\n');
    print_figures('', 'time', '/ arithmetic');
    data = suite_set('yaleb');
    for name = {'lda', 'whitened'}
        fit = quiet_fit(data.X, data.labels, 'Classifier', name{1});
        ours = median_seconds({@() tensor_predict(fit, data.Y(:, :, 1))}, 3);
        print_figures(['plain, ' name{1}], '%.2f ms', 1e3 * ours);
    end

    for name = {'yaleb', 'usps', 'eth80'}
        data = suite_set(name{1});
        fit = tensor_fit(data.X, data.labels, data.options{:});
        y = tensor_subset(data.Y, 1);
        t = median_seconds({@() tensor_predict(fit, y), @() arithmetic(fit, y)}, 3);
        print_figures(sprintf('%s, %d lifted', name{1}, numel(fit.members)), ...
                      '%.2f ms', 1e3 * t(1), '%.2f', t(1) / t(2));
    end
end

% A fit's products alone, each a bare call of the compiled code.
function arithmetic(fit, y)
    for member = fit.members
        of_member(member{1}, y);
    end
    if fit.weight ~= 0
        F = reshape(mps_project(fit.model, y), 1, []);
        if ~isempty(fit.whitening)
            F = F * fit.whitening;
        end
        if isfield(fit.classifier, 'features')
            mpstensor_core('nearest', fit.classifier.features, F, fit.classifier.k, false);
        end
    end
end

function values = of_member(member, y)
    lift = member.lift;
    if isfield(lift, 'view')
        lift.sample_size = lift.view.size;
        y = mpstensor_core('lift', setfield(lift, 'name', ...
                                            strrep(lift.name, 'spectra', 'patches')), ...
                           y(1:lift.view.size(1), 1:lift.view.size(2), :));
    end
    core = mps_project(member.model, y);
    clf = member.classifier;
    F = (core(member.columns) * member.basis - clf.origin) * clf.scale;
    values = mpstensor_core('kernel', 'times', F, clf.landmarks, clf.weights);
end
