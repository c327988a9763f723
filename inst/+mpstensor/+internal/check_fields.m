function check_fields(model, table)
    % Checks several fields as check_field does. The table has a row of its inputs for each.
    for row = 1:size(table, 1)
        mpstensor.internal.check_field(model, table{row, :});
    end
end
