/* The checks of a model, of which one prediction makes some hundreds. */
#include <math.h>
#include <string.h>

#include "internal.h"
#include "linalg/product.h"

static bool has_sizes(const mxArray *value, const double *sizes, int count) {
    int order = (int)mxGetNumberOfDimensions(value);
    for (int i = 0; i < count; i++) {
        double size = i < order ? (double)mxGetDimensions(value)[i] : 1;
        if (size != sizes[i] && !(isnan(sizes[i]) && size > 0))
            return false;
    }
    return order <= count;
}

void fits_command(call *c) {
    const mxArray *value = c->inputs[0];
    double sizes[MAX_ORDER + 1];
    int count = read_numbers(c->inputs[1], sizes, MAX_ORDER + 1);
    bool good = is_real_doubles(value) && has_sizes(value, sizes, count) &&
                all_finite(mxGetData(value), mxGetNumberOfElements(value));
    c->outputs[0] = mxCreateLogicalScalar(good);
}

enum { MOST_DEPTH = 32 };

static bool have_same_form(const mxArray *a, const mxArray *b) {
    size_t order = (size_t)mxGetNumberOfDimensions(a);
    return mxGetClassID(a) == mxGetClassID(b) && order == (size_t)mxGetNumberOfDimensions(b) &&
           memcmp(mxGetDimensions(a), mxGetDimensions(b), order * sizeof(mwSize)) == 0;
}

/* NOLINTNEXTLINE(misc-no-recursion): values nest, and the depth is bounded */
static bool are_same(const mxArray *a, const mxArray *b, int depth) {
    if (!a || !b || depth > MOST_DEPTH || !have_same_form(a, b))
        return false;
    size_t count = mxGetNumberOfElements(a);
    if (mxIsStruct(a)) {
        bool same = mxGetNumberOfFields(a) == mxGetNumberOfFields(b);
        for (int f = 0; same && f < mxGetNumberOfFields(a); f++) {
            same = strcmp(mxGetFieldNameByNumber(a, f), mxGetFieldNameByNumber(b, f)) == 0;
            for (mwIndex i = 0; same && i < (mwIndex)count; i++)
                same =
                    are_same(mxGetFieldByNumber(a, i, f), mxGetFieldByNumber(b, i, f), depth + 1);
        }
        return same;
    }
    if (mxIsCell(a)) {
        for (mwIndex i = 0; i < (mwIndex)count; i++)
            if (!are_same(mxGetCell(a, i), mxGetCell(b, i), depth + 1))
                return false;
        return true;
    }

    if (!(mxIsNumeric(a) || mxIsLogical(a) || mxIsChar(a)) || mxIsSparse(a) || mxIsSparse(b) ||
        mxIsComplex(a) || mxIsComplex(b))
        return false;
    /* Copies of an array share its memory until one of them is changed. */
    const void *x = mxGetData(a), *y = mxGetData(b);
    return count == 0 || x == y || memcmp(x, y, count * mxGetElementSize(a)) == 0;
}

void same_command(call *c) {
    c->outputs[0] = mxCreateLogicalScalar(are_same(c->inputs[0], c->inputs[1], 0));
}
