function origin = blank_origin()
    % Where a dataset's samples came from, as far as that is known. A list has a row a sample.
    origin.files = {};
    origin.numbers = []; % their places among the user's samples, if a test part lay between them
    origin.forms = []; % see load_tensors; for a source, a function of some samples' numbers
    origin.test_part = []; % what load_tensors gives of the samples that were left out
    origin.groups = []; % as they were given
    origin.notes = cell(0, 1); % these two are as in load_tensors
    origin.skipped = [];
end
