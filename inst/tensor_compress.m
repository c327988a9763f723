function [packed, report] = tensor_compress(X, varargin)
    % TENSOR_COMPRESS  Pack an array into few bytes, within an error that you choose.
    %
    %   packed = tensor_compress(X)
    %   [packed, report] = tensor_compress(X, tolerance, name, value, ...)
    %
    % X is a real, complex, integer or logical array. It may also be a tensor_source, whose samples
    % are joined along a last mode, or what load_tensors reads or returns. `packed` is a column of
    % uint8, and tensor_decompress(packed) is an array Y of X's size and class with
    %
    %   norm(Y(:) - X(:)) <= tolerance * norm(X(:))
    %
    % The tolerance is 0.01 by default. NaN and Inf come back where they were, and do not count.
    %
    % `report` has `bytes`, `ratio` (X's own bytes over those), and the `relative_error` and
    % `max_error` of Y.
    %
    % Options:
    %   'MaxError'   In place of the tolerance: the most by which any entry may differ. 0 loses
    %                nothing.
    %   'Ratio'      In place of the tolerance: the least ratio. Finding its error takes a few
    %                times as long.
    %   'FillValue'  A value that marks missing data, such as -9999. Those entries come back exactly
    %                and do not count, as NaN; no other entry comes back with that value.
    %   'Output'     A file to write the bytes to.
    %
    % Example:
    %   X = peaks(200);
    %   [packed, report] = tensor_compress(X, 0.001);
    %   report.ratio
    %   Y = tensor_decompress(packed);
    %
    % See also tensor_decompress, tensor_compact, mps_train.
    mpstensor.internal.check_inputs(nargin, 1, Inf, 'packed = tensor_compress(X, tolerance, ...)');
    [given, pairs] = mpstensor.internal.positional(varargin, 1);
    options = mpstensor.parse_options(pairs, {'MaxError', [], 'amount'
                                              'Ratio', [], 'positive'
                                              'FillValue', [], 'any'
                                              'Output', '', 'text'});
    if nnz(~cellfun('isempty', {given{1}, options.MaxError, options.Ratio})) > 1
        error('mpstensor:optionConflict', ...
              'give only one of a tolerance, ''MaxError'' and ''Ratio''');
    end
    options.Tolerance = 0.01;
    if ~isempty(given{1})
        options.Tolerance = mpstensor.check_value('the tolerance', given{1}, 'fraction');
    end

    % A source may prove complex only at a later batch, and is then packed anew.
    X = read_input(X, options.Output);
    example = find_batch(X, @(batch) ~isempty(batch));
    try
        [packed, report] = pack_like(example, X, options, nargout > 1);
    catch failure
        if ~strcmp(failure.identifier, 'mpstensor:dataClass') || ~isreal(example)
            rethrow(failure);
        end
        example = find_batch(X, @(batch) isnumeric(batch) && ~isreal(batch));
        if ~isnumeric(example) || isreal(example)
            rethrow(failure);
        end
        [packed, report] = pack_like(example, X, options, nargout > 1);
    end

    if ~isempty(options.Output)
        mpstensor.write_file(options.Output, packed);
    end
end

function X = read_input(X, output)
    if mpstensor.files.is_path(X)
        X = load_tensors(X);
    end
    if isstruct(X) && isscalar(X) && isfield(X, 'files') && ~isempty(output) && ...
       mpstensor.files.is_among(mpstensor.full_path(output), X.files)
        error('mpstensor:option', '''Output'' is %s, which holds the array itself', output);
    elseif mpstensor.data.is_loaded(X)
        X = X.X;
    end
    if issparse(X)
        X = mpstensor.data.check_array(X, 'X', true);
    end
end

% An array itself; or the first batch of a source that passes the test, or else its last.
function batch = find_batch(X, test)
    batch = mpstensor.data.first_batch(X);
    index = 1;
    while mpstensor.data.is_source(X) && index < X.batch_count && ~test(batch)
        index = index + 1;
        batch = mpstensor.data.read_batch(X, index);
    end
end

% Packs X as an array of the example's class, real or complex as that is.
function [packed, report] = pack_like(example, X, options, is_reported)
    if ~isnumeric(example) && ~islogical(example)
        error('mpstensor:dataClass', ...
              'X is %s; it must be an array of numbers, a tensor_source or a path', ...
              mpstensor.describe(example));
    end
    is_complex = ~isreal(example);
    if is_complex
        X = mpstensor.data.as_parts(X);
    elseif islogical(example) && mpstensor.data.is_source(X)
        X.read = @(index) check_logical(X.read(index));
    end

    % The core takes real arrays, so the two parts of a complex entry share its bound.
    fill = read_fill(options.FillValue, example);
    pack = @(tolerance, bound) ...
           mpstensor_core('compress', X, [tolerance, bound, islogical(example), is_complex], fill);
    if ~isempty(options.MaxError)
        [packed, facts] = pack(0, min(options.MaxError, realmax) / sqrt(1 + 1.00001 * is_complex));
    elseif ~isempty(options.Ratio)
        [packed, facts] = pack_to_ratio(pack, options.Ratio);
    else
        [packed, facts] = pack(options.Tolerance, 0);
    end

    report = struct('bytes', numel(packed), 'ratio', facts(1) / numel(packed), 'relative_error', ...
                    facts(2), 'max_error', facts(3));
    if is_complex && is_reported
        report.max_error = largest_distance(X, packed);
    end
    if facts(4) ~= 0 && isempty(options.MaxError) && report.relative_error > 0
        warning('mpstensor:fillValue', ...
                ['the entries of %.6g hold nearly all of the array''s norm, so the others may ' ...
                 'be off by up to %.3g. If they mark missing data, give ''FillValue'', %.17g, ' ...
                 'or set them to NaN'], facts(4), report.max_error, facts(4));
    end
end

% The core tells all other classes apart, but takes logical entries for uint8.
function batch = check_logical(batch)
    if ~islogical(batch) && ~isempty(batch)
        error('mpstensor:dataClass', 'it is of another class than the batches before it');
    end
end

% The fill value as the array holds it: in its class, and in two parts if it is complex.
function fill = read_fill(value, example)
    fill = [];
    if isempty(value)
        return
    end

    is_held = (isnumeric(value) || islogical(value)) && isscalar(value) && ...
              (isreal(value) || ~isreal(example)) && (isfinite(value) || isfloat(example));
    if is_held
        fill = cast(full(value), class(example));
        is_held = isfinite(fill) == isfinite(value) && (isfloat(example) || fill == value);
    end
    if ~is_held
        error('mpstensor:option', '''FillValue'' is %s; it must be a value that %s can hold', ...
              mpstensor.describe(value), class(example));
    elseif ~isreal(example)
        fill = [real(fill), imag(fill)];
    end
end

% The least tolerance whose bytes fit, by the secant method on logarithms.
function [packed, facts] = pack_to_ratio(pack, ratio)
    [too_fine, fitting] = deal(1e-17, 1);
    [tolerance, power, before] = deal(0.03, 0.8, []);
    packed = [];
    for try_number = 1:16
        [bytes, found] = pack(tolerance, 0);
        excess = numel(bytes) * ratio / found(1);
        if excess <= 1
            [packed, facts, fitting] = deal(bytes, found, tolerance);
        else
            too_fine = tolerance;
        end
        is_close = excess <= 1 && (excess > 0.98 || found(2) == 0);
        if is_close || (fitting < 1.01 * too_fine && ~isempty(packed)) || too_fine == 1
            break
        end

        if ~isempty(before)
            power = min(max(log(before(2) / excess) / log(tolerance / before(1)), 0.05), 5);
        end
        before = [tolerance, excess];
        tolerance = min(tolerance * (excess / 0.99)^(1 / power), 1);
        if isempty(packed) && try_number == 15
            tolerance = 1;
        elseif tolerance <= too_fine || (tolerance >= fitting && ~isempty(packed))
            tolerance = sqrt(too_fine * fitting);
        end
    end
    if isempty(packed)
        error('mpstensor:tolerance', '''Ratio'' is %g, but this array''s ratio is at most %.3g', ...
              ratio, found(1) / numel(bytes));
    end
end

% Between complex entries, where the core has measured only between their parts.
function largest = largest_distance(X, packed)
    facts = mpstensor_core('describe', packed);
    sizes = facts(3:end);
    batches = struct('read', @(~) X, 'batch_count', 1, 'sample_dim', []);
    if isstruct(X)
        batches = X;
    end
    [largest, done] = deal(0);
    for i = 1:batches.batch_count
        parts = mpstensor.data.samples_of_size(batches.read(i), sizes(1:end - 1), ...
                                               batches.sample_dim, 'X');
        count = size(parts, numel(sizes));
        restored = mpstensor_core('decompress', packed, [0 * sizes(1:end - 1), done], ...
                                  [sizes(1:end - 1), count]);
        gaps = double(restored(:, :)) - double(parts(:, :));
        gaps(isnan(gaps)) = 0;
        largest = max([largest, hypot(gaps(1, :), gaps(2, :))]);
        done = done + count;
    end
end

%!test
%! X = peaks(60);
%! Y = tensor_decompress(tensor_compress(X, 0.01));
%! assert(norm(Y(:) - X(:)) <= 0.01 * norm(X(:)));
%!error <only one of> tensor_compress(1, 0.1, 'Ratio', 2)
%!demo
%! % A surface, on the left, and what comes back of it at three errors.
%! X = peaks(200) + sin((1:200)' .* (1:200) / 500);
%! rows = {};
%! names = {};
%! for tolerance = [0.01, 0.2, 0.5]
%!     [packed, report] = tensor_compress(X, tolerance);
%!     rows{end + 1} = cat(4, X, tensor_decompress(packed));
%!     names{end + 1} = sprintf('error %g: %.0f times smaller', tolerance, report.ratio);
%! end
%! mpstensor.show_images(rows, names);
