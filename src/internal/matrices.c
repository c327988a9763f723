#include "internal.h"

static _Noreturn void refuse_size(run *r, const mxArray *value) {
    run_fail(r, "featureSize", "%s is not a matrix of the class and size that the others need",
             value ? describe(value).text : "nothing");
}

const double *read_entries(run *r, const mxArray *value, size_t count) {
    if (!is_real_doubles(value) || mxIsEmpty(value) ||
        (count && mxGetNumberOfElements(value) != count))
        refuse_size(r, value);
    return mxGetData(value);
}

size_t *read_places(run *r, const mxArray *value, size_t count, size_t most) {
    const double *numbers = read_entries(r, value, count);
    count = mxGetNumberOfElements(value);
    size_t *places = run_allocate(r, count, sizeof *places);
    for (size_t i = 0; i < count; i++) {
        double x = numbers[i];
        if (!(x >= 1 && x <= (double)most && x == (double)(int64_t)x))
            run_fail(r, "index", "%g is no whole number from 1 to %zu", x, most);
        places[i] = (size_t)(int64_t)x - 1;
    }
    return places;
}

matrix read_matrix(run *r, const mxArray *value, size_t rows, size_t columns) {
    if (!is_real_doubles(value) || mxGetNumberOfDimensions(value) != 2 ||
        (rows && mxGetM(value) != rows) || mxGetN(value) == 0 ||
        (columns && mxGetN(value) != columns))
        refuse_size(r, value);
    return (matrix){mxGetData(value), mxGetM(value), mxGetN(value), larger(mxGetM(value), 1),
                    false};
}

matrix read_rows(run *r, const mxArray *value, size_t columns) {
    matrix m = read_matrix(r, value, 0, columns);
    if (m.rows == 0)
        run_fail(r, "emptyData", "at least one row is needed");
    return m;
}

double *reserve_matrix(call *c, int output, size_t rows, size_t columns) {
    return reserve_output(&c->run, c->outputs + output, &(shape){1, {rows}, REAL}, columns);
}
