function check_fields(model, table)
    % Checks several fields, each as check_field does. The table has rows {name, sizes}.
    for row = 1:size(table, 1)
        mpstensor.internal.check_field(model, table{row, :});
    end
end
