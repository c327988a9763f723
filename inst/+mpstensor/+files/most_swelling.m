function most_bytes = most_swelling(packed, most_bytes)
    % What a file of so many bytes may swell to: the option 'MaxBytes', or its default.
    if isempty(most_bytes)
        most_bytes = max(2.5e8, 200 * packed);
    end
end
