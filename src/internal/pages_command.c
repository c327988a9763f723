/* Small matrices by the hundred, for the lifts of signals. */
#include <string.h>

#include "internal.h"
#include "linalg/pages.h"
#include "linalg/product.h"

static pages read_pages(run *r, const mxArray *value) {
    if (!mxIsDouble(value) || mxIsComplex(value) || mxIsSparse(value) || mxGetM(value) == 0 ||
        mxGetDimensions(value)[1] == 0)
        run_fail(r, "dataClass", "pages must be matrices of real doubles, not %s",
                 describe(value).text);
    pages p = {mxGetData(value), mxGetM(value), (size_t)mxGetDimensions(value)[1], 0};
    p.count = mxGetN(value) / p.columns;
    return p;
}

static pages read_squares(run *r, const mxArray *value) {
    pages p = read_pages(r, value);
    if (p.rows != p.columns)
        run_fail(r, "dataClass", "the pages of %s are not square", describe(value).text);
    if (!all_finite(p.data, p.rows * p.columns * p.count))
        run_fail(r, "overflow", "the samples are too far from the training ones to be lifted");
    return p;
}

static double *reserve_pages(call *c, size_t rows, const pages *like) {
    return reserve_output(&c->run, c->outputs, &(shape){2, {rows, like->columns}, REAL},
                          like->count);
}

void pages_command(call *c) {
    run *r = &c->run;
    const char *usage = "mpstensor_core ('pages', command, ...); see internal.h";
    check_counts(c, 2, 3, 1, usage);
    phrase command = read_text(c->inputs[0]);
    if (strcmp(command.text, "square") == 0) {
        pages a = read_pages(r, c->inputs[1]);
        square_pages(r, &a, reserve_pages(c, a.columns, &a));
    } else if (strcmp(command.text, "logarithm") == 0) {
        pages a = read_squares(r, c->inputs[1]);
        take_logarithms(r, &a, reserve_pages(c, a.rows, &a));
    } else if (strcmp(command.text, "whiten") == 0 && c->input_count == 3) {
        pages a = read_squares(r, c->inputs[1]), b = read_pages(r, c->inputs[2]);
        if (b.columns != a.columns || b.count != a.count)
            run_fail(r, "featureSize", "the two stacks of pages do not fit each other");
        whiten_pages(r, &a, &b, reserve_pages(c, b.rows, &b));
    } else {
        run_fail(r, "usage", "the form is %s", usage);
    }
}
