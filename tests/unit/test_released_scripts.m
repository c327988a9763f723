function tests = test_released_scripts()
    tests = localfunctions();
end

% Structs may have gained fields since. All else must be as it was, but for rounding.
function assert_kept(now, then, place, tolerance)
    assert(strcmp(class(now), class(then)) && isequal(size(now), size(then)), ...
           '%s is %s, and was %s', place, mpstensor.describe(now), mpstensor.describe(then));
    if iscell(then)
        for i = 1:numel(then)
            assert_kept(now{i}, then{i}, sprintf('%s{%d}', place, i), tolerance);
        end
    elseif isstruct(then)
        for name = fieldnames(then)'
            assert_kept({now.(name{1})}, {then.(name{1})}, [place '.' name{1}], tolerance);
        end
    elseif isfloat(then)
        allowed = tolerance * max([abs(then(:)); 1e-3]);
        same = now == then | abs(now - then) <= allowed | (isnan(now) & isnan(then));
        assert(all(same(:)), '%s has changed by %g', place, max(abs(now(:) - then(:))));
    else
        assert(isequal(now, then), '%s has changed', place);
    end
end

% Up to release 3, a resized pixel's weights did not sum to 1. This corrects such a result.
function image = with_even_weights(image, old_size)
    image = image ./ mpstensor.resize_image(ones(old_size), size(image, 1:2), true);
end

function a_script_for_release_1_gives_what_it_gave()
    pinned = load(project_path('tests', 'fixtures', 'release_1.mat'));
    pinned.images{end} = with_even_weights(pinned.images{end}, [8, 6]);
    pinned.paper{1}.X = with_even_weights(pinned.paper{1}.X, [8, 6]);
    assert_kept(quietly(@release_1_script), pinned, 'found', 1e-7);
end

function a_script_for_release_2_gives_what_it_gave()
    pinned = load(fixture('release_2.mat'));
    found = quietly(@release_2_script);
    assert_kept(found.exact, pinned.exact, 'exact', 1e-6);
    assert_kept(found.close, pinned.close, 'close', 0.02);
end

function a_script_for_release_3_gives_what_it_gave()
    pinned = load(fixture('release_3.mat'));
    found = quietly(@release_3_script);
    assert_kept(found.exact, pinned.found.exact, 'exact', 1e-6);
    assert_kept(found.close, pinned.found.close, 'close', 0.02);
end

function compact_fits_and_packed_bytes_of_release_3_give_what_they_gave()
    kept = load(fixture('release_3.mat')).kept;
    assert(size(kept, 1), 14);
    for i = 1:size(kept, 1)
        [name, inputs, then] = kept{i, :};
        now = cell(size(then));
        [now{:}] = feval(name, inputs{:});
        assert_kept(now, then, sprintf('%s, row %d', name, i), ...
                    1e-4 * strcmp(name, 'tensor_predict'));
    end
end
