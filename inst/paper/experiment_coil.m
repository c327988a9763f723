function results = experiment_coil(varargin)
    % EXPERIMENT_COIL  Table I of the paper: MPS and HOOI with 1-NN on COIL-100.
    %
    %   results = experiment_coil(path, name, value, ...)
    %
    % Prints the success rate at each hold-out ratio and epsilon, then Table I. Draws those rates
    % with error bars, and ten objects as the methods reconstruct them. `path` is what load_coil
    % takes, so it may be a .mat file of your own with X and labels. `results` has one element a
    % cell of the table, with method, condition, epsilon, csr, csr_std, features, paper (the
    % published rate, or NaN), paper_std and note. tensor_summary lays them out as the paper does.
    %
    % A method of your own is struct('name', 'Mine', 'train', @my_train). It is called as
    % project = my_train(X, labels, epsilon), with X as doubles, and project(Y) must give a row of
    % features for each sample, whatever their order. If it fails, its cells are NaN, and a warning
    % says why.
    %
    % Options:
    %   'Methods'    Any of 'MPS', 'HOOI', 'TTPCA', 'MPCA', 'R-UMLDA', 'CSP' and your own, in a cell
    %                ({'MPS', 'HOOI'}). Here TTPCA, R-UMLDA and CSP keep 32 features, and MPCA takes
    %                epsilon as its Q.
    %   'Epsilons'   0.6:0.05:0.9
    %   'Left', 'Right'  The chain of MPS and TTPCA, as in mps_train.
    %   'Center'     For MPS and HOOI (false; in the other experiments MPS is centred).
    %   'Ranks'      For MPS, HOOI, TTPCA and MPCA, in place of 'Epsilons'.
    %   'Ratios'     The shares held out for testing ([0.5 0.8 0.9 0.95]).
    %   'Splits'     Random splits for each ratio (10).
    %   'Seed'       Split i, and your own methods on it, have the seed Seed + i (0).
    %   'Plot'       Draw the figures (true).
    %   'OutputDir'  A folder for the table as CSV, and the figures as PNG and PDF (none).
    %   'Verbose'    Show progress (true).
    %
    % Example, with the data under MPSTENSOR_DATA:
    %   results = experiment_coil([], 'Epsilons', 0.65, 'Ratios', 0.8, 'Splits', 2);
    %   tensor_summary(results, 'Format', 'latex')
    %
    % See also load_coil, experiment_eyfb, experiment_bci, experiment_gait, experiment_timing.
    epsilons = (60:5:90) / 100;
    ratios = [0.5, 0.8, 0.9, 0.95];
    ranges = {'TTPCA', 'features', 32
              'R-UMLDA', 'features', 32
              'CSP', 'features', 32};
    centred = {}; % Table I is not centred, although the paper's text says that MPS is

    [path, options] = experiment_options(varargin, {'MPS', 'HOOI'}, epsilons, ...
                                         {'Ratios', ratios, 'fractions'; 'Splits', 10, 'size'});
    methods = choose_methods(options, ranges, centred);
    data = load_coil(path, 'Verbose', options.Verbose);
    results = [];
    for ratio = options.Ratios
        split_of = @(split) hold_out(data, ratio, options.Seed + split);
        results = [results; run_protocol('coil', methods, split_of, options.Splits, options)];
    end

    note = difference_note('coil', data);
    results = report_results(results, 'coil', 'Objects, 1-NN', note, options);
    in_table = ~isnan([results.paper]);
    if any(in_table) && ~all(in_table) && isempty([results(in_table).note])
        mpstensor.report.print_results(results(in_table), 'Table I, at the paper''s epsilons');
    end
    if options.Plot
        draw_objects(hold_out(data, 0.5, options.Seed + 1), methods, options);
    end
end

function [train, test] = hold_out(data, ratio, seed)
    [kept, held] = holdout_split(data.labels, ratio, 'Seed', seed);
    train = part_of(data, kept);
    test = part_of(data, held);
    test.condition = sprintf('r = %g%%', 100 * ratio);
    test.classifier = 'knn';
end

% Only pictures are drawn, by the methods that have an epsilon and can reconstruct.
function draw_objects(train, methods, options)
    [~, first] = unique(train.labels, 'first');
    shown = part_of(train, first(1:min(10, end)));
    as_pictures = @(X) reshape(X, size(X, 1), size(X, 2), [], numel(shown.labels));
    rows = {as_pictures(shown.X)};
    names = {'original'};
    if ~any(size(rows{1}, 3) == [1, 3])
        return
    end

    can_draw = @(method) ~isempty(method.plugin) && ~isempty(method.plugin.reconstruct) && ...
                         ~isnan(method.epsilons(1));
    for epsilon = [0.9, 0.65]
        for method = methods(arrayfun(can_draw, methods))
            trained = method.train(train.X, train.labels, epsilon);
            F = trained.project(shown.X);
            rows{end + 1} = as_pictures(method.plugin.reconstruct(trained.model, F));
            names{end + 1} = sprintf('%s %g', method.name, epsilon);
        end
    end
    if numel(rows) > 1
        finish_figure(mpstensor.show_images(rows, names), 'coil_reconstructions', options);
    end
end

%!demo
%! % The protocol of Table I, on the garments that ship with the package.
%! file = fullfile(fileparts(which('mpstensor_demo')), 'data', 'fashion_mnist.mat');
%! results = experiment_coil(file, 'Ratios', 0.8, 'Epsilons', 0.4:0.1:0.8, 'Plot', false);
%! tensor_summary(results)
%! [mps, hooi] = deal(results(1:5), results(6:10));
%! mpstensor.open_figure(600, 400);
%! plot([mps.features], [mps.csr], 'o-', [hooi.features], [hooi.csr], 's--');
%! legend({'MPS', 'HOOI'}, 'location', 'southeast', 'box', 'off');
%! xlabel('features');
%! ylabel('CSR (%)');
