/* Matrices of doubles among the inputs of an internal command. */
#include "internal.h"

matrix read_matrix(run *r, const mxArray *value, size_t rows, size_t columns) {
    if (!value || !mxIsDouble(value) || mxIsComplex(value) || mxIsSparse(value) ||
        mxGetNumberOfDimensions(value) != 2 || (rows && mxGetM(value) != rows) ||
        mxGetN(value) == 0 || (columns && mxGetN(value) != columns))
        run_fail(r, "featureSize", "%s is not a matrix of the class and size that the others need",
                 value ? describe(value).text : "nothing");
    return (matrix){mxGetData(value), mxGetM(value), mxGetN(value), larger(mxGetM(value), 1),
                    false};
}

matrix read_rows(run *r, const mxArray *value, size_t columns) {
    matrix m = read_matrix(r, value, 0, columns);
    if (m.rows == 0)
        run_fail(r, "emptyData", "at least one row is needed");
    return m;
}
