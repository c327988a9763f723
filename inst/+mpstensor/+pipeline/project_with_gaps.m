function cores = project_with_gaps(model, Y, varargin)
    % What mps_project and tucker_project do where gaps are to be filled. They have checked the
    % model and the options.
    if mpstensor.data.is_loaded(Y)
        Y = Y.X;
    end
    options = mpstensor.parse_options(mpstensor.data.with_sample_dim(Y, varargin), ...
                                      {'SampleDim', [], 'size'; 'Missing', [], 'any'});
    none = zeros([model.sample_size, 0]);
    core_size = size(mpstensor.pipeline.solve_cores(model, none, ...
                                                    false(prod(model.sample_size), 0)));
    core_size = core_size(1:end - 1);

    rows = mpstensor.data.map_batches(@(batch) rows_of(model, batch, options, core_size), Y);
    cores = reshape(rows', [core_size, size(rows, 1)]);
end

function rows = rows_of(model, Y, options, core_size)
    Y = mpstensor.data.samples_of_size(Y, model.sample_size, options.SampleDim, 'Y');
    mpstensor.data.check_finite(Y, numel(model.sample_size) + 1, true);
    cores = mpstensor.pipeline.solve_cores(model, Y, isnan(Y));
    rows = reshape(cores, prod(core_size), [])';
end
