function [rate, deviation] = published(set, method, condition, epsilon)
    % The rate that the paper prints for one cell, in percent, or NaN.
    tables = struct('coil', @coil_table, 'eyfb', @eyfb_table, 'bci', @bci_table, ...
                    'gait', @() [gait_table(); sequence_table()], 'timing', @() cell(0, 4));
    rows = feval(tables.(set));
    row = rows(strcmp(rows(:, 1), condition) & strcmp(rows(:, 2), method), :);
    [rate, deviation] = deal(NaN);
    if isempty(row)
        return
    end
    epsilons = [0.9, 0.85, 0.8, 0.75];
    if numel(row) > 4
        epsilons = row{5};
    elseif isscalar(row{3})
        [epsilons, epsilon] = deal(0); % the method has no epsilon
    end
    column = find(abs(epsilons - epsilon) < 1e-9, 1);
    if ~isempty(column)
        rate = row{3}(column);
        deviation = row{4}(column);
    end
end

% Table I, which gives one epsilon for each cell.
function rows = coil_table()
    rows = {'r = 50%', 'HOOI', 98.87, 0.19, 0.80
            'r = 50%', 'MPS', 99.19, 0.19, 0.80
            'r = 80%', 'HOOI', 94.13, 0.42, 0.75
            'r = 80%', 'MPS', 95.37, 0.31, 0.65
            'r = 90%', 'HOOI', 87.22, 0.56, 0.75
            'r = 90%', 'MPS', 89.38, 0.40, 0.75
            'r = 95%', 'HOOI', 77.76, 0.90, 0.75
            'r = 95%', 'MPS', 83.17, 1.07, 0.65};
end

% Table II.
function rows = eyfb_table()
    rows = {'1-NN', 'HOOI', [90.71, 90.89, 91.61, 88.57], [1.49, 1.60, 1.26, 0.80]
            '1-NN', 'MPS', [94.29, 94.29, 94.29, 94.29], [0.49, 0.49, 0.49, 0.49]
            '1-NN', 'TTPCA', [86.05, 86.01, 87.33, 86.99], [0.44, 0.86, 0.46, 0.53]
            '1-NN', 'MPCA', [90.89], [1.32]
            '1-NN', 'R-UMLDA', [71.34], [2.86]
            'LDA', 'HOOI', [96.07, 95.89, 96.07, 96.07], [0.80, 0.49, 0.49, 0.49]
            'LDA', 'MPS', [97.32, 97.32, 97.32, 97.32], [0.89, 0.89, 0.89, 0.89]
            'LDA', 'TTPCA', [95.15, 95.15, 95.15, 94.86], [0.45, 0.45, 0.45, 0.74]
            'LDA', 'MPCA', [90.00], [2.92]
            'LDA', 'R-UMLDA', [73.38], [1.78]};
end

% Table III.
function rows = bci_table()
    rows = {'Subject 1', 'HOOI', [84.39, 83.37, 82.04, 84.80], [1.12, 0.99, 1.05, 2.21]
            'Subject 1', 'MPS', [87.24, 87.55, 87.24, 87.65], [1.20, 1.48, 1.39, 1.58]
            'Subject 1', 'TTPCA', [78.57, 78.43, 79.43, 79.14], [3.95, 3.73, 4.12, 2.78]
            'Subject 1', 'MPCA', [82.14], [3.50]
            'Subject 1', 'R-UMLDA', [63.18], [0.37]
            'Subject 1', 'CSP', [80.14], [3.73]
            'Subject 2', 'HOOI', [83.16, 82.35, 82.55, 79.39], [1.74, 1.92, 1.93, 1.62]
            'Subject 2', 'MPS', [90.10, 90.10, 90.00, 91.02], [1.12, 1.12, 1.09, 0.70]
            'Subject 2', 'TTPCA', [80.57, 81.14, 81.29, 80.00], [0.93, 1.86, 1.78, 2.20]
            'Subject 2', 'MPCA', [81.29], [0.78]
            'Subject 2', 'R-UMLDA', [70.06], [0.39]
            'Subject 2', 'CSP', [81.71], [8.96]
            'Subject 3', 'HOOI', [60.92, 61.84, 61.12, 60.51], [1.83, 1.97, 1.84, 1.47]
            'Subject 3', 'MPS', [61.12, 61.22, 61.12, 60.71], [1.36, 1.53, 1.54, 1.54]
            'Subject 3', 'TTPCA', [67.43, 68.29, 67.71, 66.43], [2.56, 2.56, 2.28, 2.02]
            'Subject 3', 'MPCA', [56.14], [2.40]
            'Subject 3', 'R-UMLDA', [57.86], [0.00]
            'Subject 3', 'CSP', [77.14], [2.26]
            'Subject 4', 'HOOI', [48.27, 47.55, 49.98, 47.96], [1.54, 1.36, 1.29, 1.27]
            'Subject 4', 'MPS', [52.35, 52.55, 52.55, 51.84], [2.82, 3.40, 3.69, 3.11]
            'Subject 4', 'TTPCA', [50.29, 49.71, 49.14, 52.00], [2.97, 3.77, 3.48, 3.48]
            'Subject 4', 'MPCA', [51.00], [3.96]
            'Subject 4', 'R-UMLDA', [46.36], [0.93]
            'Subject 4', 'CSP', [59.86], [1.98]
            'Subject 5', 'HOOI', [60.31, 60.82, 59.90, 60.41], [1.08, 0.96, 2.20, 1.36]
            'Subject 5', 'MPS', [59.39, 59.18, 58.57, 59.29], [2.08, 2.20, 1.60, 1.17]
            'Subject 5', 'TTPCA', [53.43, 54.29, 53.86, 54.86], [2.79, 3.19, 3.83, 2.49]
            'Subject 5', 'MPCA', [50.43], [1.48]
            'Subject 5', 'R-UMLDA', [55.00], [0.55]
            'Subject 5', 'CSP', [59.14], [2.11]};
end

% Table IV.
function rows = gait_table()
    rows = {'Probe A', 'HOOI', [63.71, 63.90, 64.16, 64.33], [3.36, 3.40, 3.39, 3.20]
            'Probe A', 'MPS', [70.03, 70.03, 70.01, 69.99], [0.42, 0.38, 0.36, 0.38]
            'Probe A', 'TTPCA', [75.31, 76.03, 76.38, 77.75], [0.29, 0.38, 0.78, 0.92]
            'Probe A', 'MPCA', [55.77], [1.08]
            'Probe A', 'R-UMLDA', [46.62], [2.13]
            'Probe C', 'HOOI', [36.67, 36.73, 36.70, 36.87], [2.84, 2.79, 3.07, 3.68]
            'Probe C', 'MPS', [41.46, 41.36, 41.29, 41.46], [0.64, 0.64, 0.63, 0.59]
            'Probe C', 'TTPCA', [39.17, 40.83, 41.61, 44.40], [0.90, 0.41, 1.02, 1.54]
            'Probe C', 'MPCA', [29.35], [2.29]
            'Probe C', 'R-UMLDA', [20.87], [0.76]
            'Probe D', 'HOOI', [19.73, 19.96, 20.32, 20.29], [0.91, 1.15, 0.93, 1.11]
            'Probe D', 'MPS', [23.82, 23.84, 23.84, 23.84], [0.42, 0.43, 0.45, 0.40]
            'Probe D', 'TTPCA', [21.92, 22.14, 22.84, 21.92], [0.54, 0.20, 0.42, 0.59]
            'Probe D', 'MPCA', [21.11], [3.43]
            'Probe D', 'R-UMLDA', [7.88], [1.00]
            'Probe F', 'HOOI', [20.77, 20.71, 20.15, 19.96], [0.92, 0.72, 0.65, 0.67]
            'Probe F', 'MPS', [20.50, 20.52, 20.50, 20.56], [0.40, 0.34, 0.29, 0.46]
            'Probe F', 'TTPCA', [14.78, 14.74, 15.29, 15.40], [0.60, 0.77, 0.75, 0.55]
            'Probe F', 'MPCA', [17.12], [2.79]
            'Probe F', 'R-UMLDA', [9.67], [0.58]};
end

% Lu's own rates for MPCA on his 32x22x10 files: rank 1, then rank 5, for probes A to G.
function rows = sequence_table()
    rates = [90.14, 82.93, 70.73, 34.33, 30.23, 20.90, 20.93
             97.18, 92.68, 85.37, 56.72, 48.84, 55.22, 51.16];
    [k, probe] = ndgrid([1, 5], double('ABCDEFG'));
    rows = cell(numel(rates), 4);
    for i = 1:numel(rates)
        rows(i, :) = {sprintf('Probe %c, rank %d', probe(i), k(i)), 'MPCA', rates(i), NaN};
    end
end
