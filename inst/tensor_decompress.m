function Y = tensor_decompress(packed, varargin)
    % TENSOR_DECOMPRESS  The array that tensor_compress packed, or a region of it.
    %
    %   Y = tensor_decompress(packed)
    %   Y = tensor_decompress(file)
    %   Y = tensor_decompress(..., 'Region', {rows, columns, ...})
    %
    % Y has the size and class of the original, and the same bits on every machine. Bytes that are
    % cut short or damaged are an error.
    %
    % Options:
    %   'Region'  A cell with an index or ':' for each mode. Only the blocks from each mode's first
    %             index to its last are decoded.
    %
    % Example:
    %   packed = tensor_compress(peaks(200));
    %   corner = tensor_decompress(packed, 'Region', {1:10, ':'});
    %
    % See also tensor_compress.
    mpstensor.internal.check_inputs(nargin, 1, Inf, 'Y = tensor_decompress(packed, ...)');
    options = mpstensor.parse_options(varargin, {'Region', [], 'any'});
    if ischar(packed) && isrow(packed)
        file = mpstensor.full_path(packed);
        bytes = mpstensor.files.read_file(file);
        try
            Y = tensor_decompress(bytes, varargin{:});
        catch failure
            error(failure.identifier, '%s: %s', file, failure.message);
        end
        return
    end

    % The parts of complex entries are a first mode, of which the caller knows nothing.
    facts = mpstensor_core('describe', packed);
    [is_logical, is_complex] = deal(facts(1), facts(2));
    sizes = [facts(3 + is_complex:end), 1];
    [skipped, counts, indices] = read_region(options.Region, sizes(1:max(end - 1, 2)));
    stored = 1:numel(facts) - 2;
    first = [zeros(1, is_complex), skipped];
    extent = [repmat(2, 1, is_complex), counts];
    Y = mpstensor_core('decompress', packed, first(stored), extent(stored));

    if is_complex
        Y = reshape(complex(Y(1, :), Y(2, :)), counts);
    elseif is_logical
        Y = Y ~= 0;
    end
    if ~all(strcmp(indices, ':'))
        Y = Y(indices{:});
    end
end

% The box round a region, and the region's indices within that.
function [skipped, counts, indices] = read_region(region, sizes)
    [skipped, counts, indices] = deal(0 * sizes, sizes, repmat({':'}, size(sizes)));
    if isempty(region) && ~iscell(region)
        return
    elseif iscell(region) && isscalar(region) && numel(sizes) == 2 && any(sizes == 1)
        region = circshift([region, {':'}], double(sizes(1) == 1));
    elseif ~iscell(region) || numel(region) < numel(sizes)
        error('mpstensor:index', ...
              '''Region'' is %s; it must be a cell with an index or '':'' for each mode of %s', ...
              mpstensor.describe(region), mpstensor.size_text(sizes));
    end

    sizes(end + 1:numel(region)) = 1;
    for mode = find(~cellfun(@(index) isequal(index, ':') && ischar(index), region(:)'))
        index = region{mode};
        if islogical(index) && numel(index) <= sizes(mode)
            index = find(index);
        end
        if ~isnumeric(index) || ~isreal(index) || ...
           ~all(index(:) >= 1 & index(:) <= sizes(mode) & index(:) == round(index(:)))
            error('mpstensor:index', ...
                  ['index %d of ''Region'' is %s; it must be '':'' or whole numbers from ' ...
                   '1 to %d'], mode, mpstensor.describe(index), sizes(mode));
        end

        index = full(double(index(:)'));
        if mode > numel(counts) || isempty(index)
            indices(end + 1:mode) = {':'};
            indices{mode} = index;
            continue
        end
        skipped(mode) = min(index) - 1;
        counts(mode) = max(index) - skipped(mode);
        if ~isequal(index - skipped(mode), 1:counts(mode))
            indices{mode} = index - skipped(mode);
        end
    end
end

%!assert(tensor_decompress(tensor_compress(int8(magic(4)), 'MaxError', 0)), int8(magic(4)))
%!error <do not start as> tensor_decompress(uint8(1:20))
