function small = pack(fit)
    % The compact form of a fit; see mpstensor.pipeline.unpack. Each large array is rounded as far
    % as its plug-in allows, and then less, until the pipeline is seen to answer as it did.
    ready = mpstensor.pipeline.prepare_fit(fit);
    small = mpstensor.pipeline.check_fit(fit);
    pipelines = mpstensor.pipeline.weighted_pipelines(small);

    % Only a fit with a gauge has a record that matches its pipelines.
    has_record = ~isempty(ready.gauge);
    for p = 1:numel(pipelines)
        pipeline = pipelines{p};
        [pipeline.share, pipeline.known] = deal(1 / numel(pipelines), []);
        if has_record
            [pipeline.share, pipeline.known] = deal(small.held_out.shares(p), ...
                                                    small.held_out.known{p});
        end
        pipeline = pack_pipeline(pipeline, ready);
        if has_record
            small.held_out.known{p} = pipeline.known;
        end
        pipelines{p} = rmfield(pipeline, {'share', 'known'});
    end
    if has_record
        small.held_out.gaps = struct('packed', single(small.held_out.gaps)); % found in singles
    end

    % The plain pipeline is the first, if it has a weight.
    if small.weight == 0
        [small.settings, small.model, small.whitening, small.classifier, small.table] = deal([]);
    else
        small = mpstensor.pipeline.put_plain(small, pipelines{1});
        pipelines(1) = [];
    end
    small.members = pipelines;
    small.is_compact = true;
end

function pipeline = pack_pipeline(pipeline, fit)
    [harm_of, spreads] = mpstensor.pipeline.rounding_harm(pipeline, fit);
    if isempty(harm_of)
        return
    end
    if ~isempty(pipeline.model)
        pipeline.model.is_rounded = true; % see mpstensor.pipeline.factor_faults
    end

    % Each array may add its part to the harm so far.
    predictor = mpstensor.internal.plugin_of(pipeline.classifier, 'predictors');
    arrays = large_arrays(pipeline, predictor, spreads);
    packed = cell(size(arrays));
    for a = 1:numel(arrays)
        [pipeline, packed{a}] = round_one(pipeline, arrays(a), predictor, harm_of, ...
                                          a / numel(arrays));
    end
    lift = in_singles(pipeline.lift);
    if harm_of(setfield(pipeline, 'lift', mpstensor.pipeline.unpack(lift))) <= 1
        pipeline.lift = lift;
    end
    for a = 1:numel(arrays)
        pipeline = subsasgn(pipeline, arrays(a).place, packed{a});
    end
end

% The pipeline with one array as it will be unpacked, and that array packed. It may stay whole.
function [pipeline, packed] = round_one(pipeline, array, predictor, harm_of, allowed)
    whole = subsref(pipeline, array.place);
    tolerance = array.loosest;
    while tolerance > 1e-9
        packed = pack_array(whole, tolerance, array.row_sizes);
        rounded = subsasgn(pipeline, array.place, mpstensor.pipeline.unpack(packed));
        rounded.classifier = predictor.mend(rounded.classifier, pipeline.classifier);
        harm = harm_of(rounded);
        if harm <= allowed
            pipeline = rounded;
            return
        end
        tolerance = tolerance * min(max(0.8 * allowed / harm, 1e-3), 0.6);
    end
    packed = whole;
end

% The place of each array that may be rounded, and its loosest tolerance. The largest come last.
function arrays = large_arrays(pipeline, predictor, spreads)
    row_of = @(loosest, varargin) struct('place', struct('type', '.', 'subs', varargin), ...
                                         'loosest', loosest, 'row_sizes', []);
    arrays = row_of(0.02, 'known');
    if ~isempty(pipeline.model)
        method = mpstensor.internal.plugin_of(pipeline.model, 'methods');
        for row = method.roundings'
            arrays(end + 1) = row_of(row{2}, 'model', row{1});
        end
    end
    for row = predictor.roundings'
        arrays(end + 1) = row_of(row{2}, 'classifier', row{1});
    end

    % An error in a row of the basis counts by the size of the feature that it multiplies.
    arrays(end + 1) = row_of(0.12, 'basis');
    arrays(end).row_sizes = max(spreads, median(spreads) / 2);
    arrays = arrays(arrayfun(@(each) is_large(subsref(pipeline, each.place)), arrays));
end

% A lift is tried only on noise, so it gives up few digits.
function lift = in_singles(lift)
    kind = mpstensor.internal.plugin('lifts', lift.name);
    for name = reshape(kind.singles(isfield(lift, kind.singles)), 1, [])
        value = lift.(name{1});
        if is_large(value) && norm(double(single(value(:))) - value(:)) <= 1e-7 * norm(value(:))
            lift.(name{1}) = struct('packed', single(value));
        end
    end
    if isfield(lift, 'next')
        lift.next = in_singles(lift.next);
    end
end

function value = pack_array(value, tolerance, row_sizes)
    if iscell(value)
        value = cellfun(@(each) {pack_array(each, tolerance)}, value);
    elseif nargin > 2 && ~isempty(row_sizes)
        [~, powers] = log2(row_sizes);
        value = pack_array(value .* 2.^powers, tolerance);
        value.row_powers = pack_array(-powers, 0);
    elseif is_large(value)
        value = struct('packed', mpstensor_core('compress', value, [tolerance, 0, 0, 0]));
    end
end

% A small array would gain less than its packing costs.
function yes = is_large(value)
    yes = numel(value) > 200 || (iscell(value) && any(cellfun(@is_large, value)));
end
