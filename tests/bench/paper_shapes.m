function shapes = paper_shapes()
    % The paper's four training sets, one a column: a name, and sizes with the samples last.
    shapes = {'COIL', 'EYFB', 'BCI', 'GAIT'
              [32, 32, 3, 6480], [73, 55, 64, 140], [62, 23, 50, 60], [128, 88, 20, 731]};
end
