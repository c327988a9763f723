function kind = network()
    % What a pretrained vision transformer sees in a picture, as channel x row x column. The work
    % is done by mpstensor.network.views.
    kind.order = 11;
    kind.objection = @mpstensor.network.objection;
    kind.options = {'Network', [], 'any'
                    'Layer', [], 'size'
                    'Cells', 4, 'size'
                    'ClassToken', false, 'flag'
                    'Standardize', false, 'flag'
                    'Range', [], 'any'};
    kind.variants = @variants;
    kind.survey = @survey;
    kind.train = @train;
    kind.prepare = @prepare;
    kind.describe = @in_words;
end

% The last layer knows what things are, and the middle one how they look. That leads, since it does
% better on pictures that are no photographs. Inner layers have a few channels that drown the rest.
function rows = variants(facts)
    rows = cell(0, 2);
    if isempty(facts.network)
        return
    end
    given = {'Network', facts.network.record, 'Range', facts.network.range};
    for layer = mpstensor.network.usual_layers(facts.network.record)
        rows(end + 1, :) = {[given, {'Layer', layer, 'Standardize', true}], 0};
    end
    rows(end + 1, :) = {[given, {'ClassToken', true}], 0};

    % With one sample a class the folds can tell nothing, so the last layer is trusted.
    if facts.count == facts.class_count
        rows(end - 1:end, 2) = {1};
    end
end

% A few pictures could all be dark, so black and white are found from every one.
function pairs = survey(dataset, options)
    pairs = {};
    if isempty(options.Range)
        pairs = {'Range', mpstensor.network.pixel_range(dataset)};
    end
end

function lift = train(lift, X, options)
    lift.network = options.Network;
    if isempty(options.Network)
        error('mpstensor:option', ['the lift ''network'' needs the option ''Network'': ' ...
                                   '''dinov2-small'', which is downloaded, or a folder']);
    elseif ~isstruct(options.Network)
        lift.network = mpstensor.load_network(options.Network);
    end
    config = checked_record(lift).config;

    lift.layer = options.Layer;
    if isempty(lift.layer)
        lift.layer = config.layers;
    elseif lift.layer > config.layers
        error('mpstensor:option', '''Layer'' is %d, and the network has %d', lift.layer, ...
              config.layers);
    end
    lift.cells = min(options.Cells, config.side / config.patch);
    lift.gives_class_token = double(options.ClassToken);

    if ~isnumeric(options.Range) || ~is_range(double(options.Range))
        error('mpstensor:option', '''Range'' is %s; it must be [black, white]', ...
              mpstensor.describe(options.Range));
    end
    lift.range = double(options.Range);

    lift.offset = zeros(config.channels, 1);
    lift.scale = ones(config.channels, 1);
    if options.Standardize
        [lift.offset, lift.scale] = mpstensor.algebra.row_scales(look_at(lift, X), config.channels);
    end
end

function yes = is_range(x)
    yes = mpstensor_core('fits', x, [1, 2]) && x(1) < x(2);
end

function record = checked_record(lift)
    check = @mpstensor.internal.check_field;
    is_struct = @(x) isstruct(x) && isscalar(x);
    record = check(lift, 'network', is_struct, 'a struct');
    check(record, 'name', @(x) ischar(x) && isrow(x), 'text');
    check(record, 'checksum', @(x) ischar(x) && isrow(x), 'text');
    check(record, 'config', is_struct, 'a struct');
    for name = {'layers', 'channels', 'side', 'patch'}
        check(record.config, name{1}, @(x) is_count(x, 1e5), 'a count');
    end
end

function yes = is_count(x, most)
    yes = mpstensor_core('fits', x, [1, 1]) && x >= 1 && x <= most && x == round(x);
end

function apply = prepare(lift)
    check = @(varargin) mpstensor.internal.check_field(lift, varargin{:});
    config = checked_record(lift).config;
    check('sample_size', @(x) isempty(mpstensor.network.objection(x)), 'that of a picture');
    check('layer', @(x) is_count(x, config.layers), 'a layer of the network');
    check('cells', @(x) is_count(x, config.side / config.patch), 'at most the patches to a side');
    check('gives_class_token', [1, 1]);
    check('range', @is_range, '[black, white]');
    check('offset', [config.channels, 1]);
    check('scale', [config.channels, 1]);
    apply = @(Y) look_at(lift, Y);
end

function Z = look_at(lift, Y)
    views = mpstensor.network.views(lift, Y);
    [channels, ~, count] = size(views);
    if lift.gives_class_token
        Z = [views(:, 1, :), sum(views(:, 2:end, :), 2) / lift.cells^2];
    else
        Z = reshape(views(:, 2:end, :), channels, lift.cells, lift.cells, count);
    end
    Z = (double(Z) - lift.offset) .* lift.scale;
end

function text = in_words(lift)
    prepare(lift); % refuses a damaged one
    name = regexprep(lift.network.name, '.*[/\\](?=.)', '');
    if lift.gives_class_token
        text = sprintf('layer %d of %s, as a whole', lift.layer, name);
    else
        text = sprintf('layer %d of %s in %dx%d cells', lift.layer, name, lift.cells, lift.cells);
    end
end
