function varargout = as_inside(work, scratch, file)
    % Does some work on a file or folder that was unpacked from `file`, which an error then names.
    try
        [varargout{1:max(nargout, 1)}] = work();
    catch failure
        rethrow(struct('identifier', failure.identifier, ...
                       'message', strrep(failure.message, scratch, file)));
    end
end
