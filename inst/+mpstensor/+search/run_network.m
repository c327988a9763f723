function [options, release] = run_network(dataset, options)
    % Runs the network of a fit on each of a dataset's pictures. The results are remembered while
    % `release` lives, and options.network gets what the lift needs to find them.
    release = [];
    if isempty(options.Network)
        return
    end
    check_pictures(dataset, options);
    if isempty(options.network)
        options.network.record = mpstensor.load_network(options.Network);
    end
    if dataset.stream.is_distributed
        agree_on_weights(options.network.record);
    end
    options.network.range = mpstensor.network.pixel_range(dataset);
    doubt_size(dataset.input.reading, options);

    % Pictures with gaps go through it only once they are filled.
    [~, release] = mpstensor.network.memo();
    if strcmp(options.Missing, 'fill')
        return
    end
    sizes = dataset.sample_size;
    pairs = {'Network', options.network.record, 'Range', options.network.range};
    lift = mpstensor.pipeline.train_lift(zeros([sizes, 1]), sizes, 'network', pairs);
    stream = dataset.stream;
    meter = mpstensor.progress('network, picture', sum(cellfun('length', stream.rows)), ...
                               options.Verbose);
    done = 0;
    for b = 1:numel(stream.rows)
        block = stream.read(b);
        for batch = mpstensor.network.batches(numel(stream.rows{b}))
            mpstensor.network.views(lift, mpstensor.data.take(block, sizes, batch{1}));
            done = done + numel(batch{1});
            meter = mpstensor.progress(meter, done);
        end
    end
end

function check_pictures(dataset, options)
    if iscell(dataset.X)
        fault = 'sequences';
    elseif options.is_complex
        fault = 'complex';
    elseif ~isempty(options.Rate)
        fault = 'signals with a ''Rate''';
    elseif ~isempty(mpstensor.network.objection(dataset.sample_size))
        fault = mpstensor.size_text(dataset.sample_size);
    else
        return
    end
    error('mpstensor:lift', 'the samples are %s, and ''Network'' needs %s', fault, ...
          mpstensor.network.objection([1, 1]));
end

% One path may lead to other files on another machine.
function agree_on_weights(record)
    own = [double(record.checksum), cell2mat(struct2cell(record.config))'];
    if any(any(mpstensor.internal.stack_processes(own) ~= own))
        error('mpstensor:processesDiffer', 'the processes differ in the files of ''Network''');
    end
end

% load_tensors and tensor_source do not know of the network, and may have shrunk the pictures.
function doubt_size(reading, options)
    side = options.network.record.config.side;
    if isstruct(reading) && isstruct(reading.pictures) && isempty(options.Size) && ...
       reading.pictures.resized > 0 && prod(reading.pictures.size) < side^2 / 2
        warning('mpstensor:smallPictures', ...
                ['the pictures were resized to %s as they were loaded, and the network sees ' ...
                 '%dx%d. Give the folder itself, or load it with ''Size'', %d'], ...
                mpstensor.size_text(reading.pictures.size), side, side, side);
    end
end
