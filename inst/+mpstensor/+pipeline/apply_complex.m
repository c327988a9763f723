function result = apply_complex(name, model, Y, varargin)
    % What the functions that project and reconstruct do if the model or Y is complex. `name` is the
    % function's. Given the model's real part, it checks the model and the options.
    checked = real_part(model);
    feval(name, checked, [], varargin{:});
    if isequal(lower(mpstensor.internal.option_in(varargin, 'Missing')), 'fill')
        error('mpstensor:optionConflict', 'gaps cannot be filled in complex samples');
    end
    for field = intersect(fieldnames(model)', {'sample_size', 'ranks', 'left', 'right'})
        model.(field{1}) = full(double(model.(field{1})(:)'));
    end

    [kind, action] = strtok(name, '_');
    no_cores = feval([kind '_project'], checked, [], 'Missing', 'error');
    core_size = size(no_cores, 1:ndims(no_cores) - 1);
    form = mpstensor.pipeline.complex_form(model);
    centre = [model.mean(:); zeros(isempty(model.mean))];
    if strcmp(action, '_project')
        if ~isempty(Y)
            mpstensor.pipeline.doubt_factors(model);
        end
        [from, to] = deal(model.sample_size, core_size);
        apply = @(X) form.project(reshape(reshape(X, prod(from), []) - centre, size(X)));
    else
        [from, to] = deal(core_size, model.sample_size);
        apply = @(cores) reshape(form.reconstruct(cores), prod(to), []) + centre;
    end

    sample_dim = full(double(mpstensor.internal.option_in(varargin, 'SampleDim')));
    blocks = mpstensor.pipeline.complex_blocks(Y, from, sample_dim);
    mpstensor.internal.check_room(32 * prod(to) * blocks.count);
    parts = arrayfun(@(i) reshape(apply(blocks.read(i)), prod(to), []), 1:numel(blocks.rows), ...
                     'UniformOutput', false);
    result = reshape([parts{:}], [to, blocks.count]);
end

% A part that is not finite makes the real one so, to be refused with it.
function model = real_part(model)
    take = @(x) real(x) + 0 * imag(x);
    if isfloat(model.mean)
        model.mean = take(model.mean);
    end
    for place = find(cellfun(@isfloat, model.factors(:)'))
        model.factors{place} = take(model.factors{place});
    end
end
