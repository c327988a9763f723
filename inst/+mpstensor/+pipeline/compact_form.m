function form = compact_form()
    % In a compact fit, each large array of doubles is a struct. Its field `packed` has the bytes of
    % tensor_compress, or singles. If it has `row_powers`, row i is multiplied by 2 ^ row_powers(i).
    form.pack = @pack; % small = pack(checked fit)
    form.unpack = @unpack; % fit = unpack(small)
end

function fit = pack(fit)
    if fit.weight == 0
        [fit.settings, fit.model, fit.whitening, fit.classifier, fit.table] = deal([]);
    end
    loosest = 0.08 + 0.04 * ~isempty(fit.classes); % numbers show an error sooner than classes
    for p = 1:numel(fit.members)
        fit.members{p} = with_packed_basis(fit.members{p}, loosest);
    end
    for name = {'members', 'model', 'whitening', 'classifier', 'held_out'}
        fit.(name{1}) = pack_value(fit.(name{1}), name{1});
    end
    fit.is_compact = true;
end

% An error in a row of the basis counts by the spread of the feature that it multiplies, which the
% known samples show. The tolerance is that which moves a sample by a set share of its length.
function pipeline = with_packed_basis(pipeline, loosest)
    predictor = mpstensor.internal.plugin_of(pipeline.classifier, 'predictors');
    known = predictor.known(pipeline.classifier);
    B = pipeline.basis;
    if numel(B) <= 200 || size(known, 1) < 2
        return
    end
    known = known(1:ceil(end / 1000):end, :);
    spreads = sqrt(mean((known * pinv(B)).^2, 1))';
    spreads = 2.^round(log2(max(spreads, median(spreads) / 2)));
    tolerance = min(0.04 * norm(std(known, 1, 1)) / norm(spreads .* B, 'fro'), loosest);
    if all(spreads > 0) && tolerance > 0
        pipeline.basis = struct('packed', ...
                                mpstensor_core('compress', spreads .* B, [tolerance, 0, 0, 0]), ...
                                'row_powers', -log2(spreads));
    end
end

function value = pack_value(value, name)
    if iscell(value)
        value = cellfun(@(each) pack_value(each, name), value, 'UniformOutput', false);
    elseif isstruct(value) && isscalar(value)
        whole = value;
        for field = setdiff(fieldnames(value)', {'classes'})
            value.(field{1}) = pack_value(value.(field{1}), field{1});
        end
        if isfield(value, 'landmarks') && isstruct(value.landmarks)
            predictor = mpstensor.internal.plugin_of(whole, 'predictors');
            value.weights = pack_value(predictor.moved_weights(whole, ...
                                                               unpack_value(value.landmarks)), ...
                                       'weights');
        end
    elseif isa(value, 'double') && numel(value) > 200
        value = pack_array(value, name);
    end
end

% Errors in the large matrices average out over the many features. Those in weights and factors are
% made larger by what follows them. A convolution's taps and thresholds must stay as singles: on a
% flat stretch, the least error would tip every step at once.
function value = pack_array(value, name)
    tolerances = struct('basis', 0.005, 'whitening', 0.005, 'landmarks', 0.02, 'features', ...
                        0.02, 'known', 0.02, 'weights', 0.0003, 'factors', 0.002, 'gaps', 0.001, ...
                        'share_mean', 0.001, 'share_scale', ...
                        0.003);
    if all(value(:) == round(value(:)))
        value = struct('packed', mpstensor_core('compress', value, [0, 0, 0, 0]));
    elseif isfield(tolerances, name)
        value = struct('packed', mpstensor_core('compress', value, [tolerances.(name), 0, 0, 0]));
    elseif all(abs(double(single(value(:))) - value(:)) <= 1e-7 * abs(value(:)))
        value = struct('packed', single(value));
    end
end

% Unpacking takes longer than many predictions, so the last fit is remembered.
function fit = unpack(small)
    persistent last_small last_fit
    if ~mpstensor_core('same', small, last_small)
        last_fit = unpack_value(rmfield(small, 'is_compact'));
        last_small = small;
    end
    fit = last_fit;
end

function value = unpack_value(value)
    if iscell(value) && ~iscellstr(value)
        value = cellfun(@unpack_value, value, 'UniformOutput', false);
    elseif isstruct(value) && isscalar(value) && isfield(value, 'packed')
        array = unpack_array(value.packed);
        if isfield(value, 'row_powers')
            array = array .* 2.^unpack_value(value.row_powers);
        end
        value = array;
    elseif isstruct(value) && isscalar(value)
        value = structfun(@unpack_value, value, 'UniformOutput', false);
        if isfield(value, 'singular_values')
            value.is_rounded = true; % see mpstensor.pipeline.factor_faults
        end
    end
end

function value = unpack_array(packed)
    if isa(packed, 'single')
        value = double(packed);
        return
    end
    try
        facts = mpstensor_core('describe', packed);
        value = mpstensor_core('decompress', packed, 0 * facts(3:end), facts(3:end));
    catch failure
        error('mpstensor:model', 'the compact fit is damaged: %s', failure.message);
    end
end
