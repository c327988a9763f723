/* Whether two values are alike in every bit. */
#include <string.h>

#include "internal.h"

enum { MOST_DEPTH = 32 };

static bool are_same(const mxArray *a, const mxArray *b, int depth);

static bool have_same_form(const mxArray *a, const mxArray *b) {
    size_t order = (size_t)mxGetNumberOfDimensions(a);
    return mxGetClassID(a) == mxGetClassID(b) && order == (size_t)mxGetNumberOfDimensions(b) &&
           memcmp(mxGetDimensions(a), mxGetDimensions(b), order * sizeof(mwSize)) == 0;
}

/* NOLINTBEGIN(misc-no-recursion): values nest, and the depth is bounded */
static bool have_same_fields(const mxArray *a, const mxArray *b, int depth) {
    int count = mxGetNumberOfFields(a);
    if (count != mxGetNumberOfFields(b))
        return false;
    for (int f = 0; f < count; f++) {
        if (strcmp(mxGetFieldNameByNumber(a, f), mxGetFieldNameByNumber(b, f)) != 0)
            return false;
        for (mwIndex i = 0; i < (mwIndex)mxGetNumberOfElements(a); i++)
            if (!are_same(mxGetFieldByNumber(a, i, f), mxGetFieldByNumber(b, i, f), depth + 1))
                return false;
    }
    return true;
}

static bool are_same(const mxArray *a, const mxArray *b, int depth) {
    if (!a || !b || depth > MOST_DEPTH || !have_same_form(a, b))
        return false;
    size_t count = mxGetNumberOfElements(a);
    if (mxIsStruct(a))
        return have_same_fields(a, b, depth);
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
/* NOLINTEND(misc-no-recursion) */

void same_command(call *c) {
    check_counts(c, 2, 2, 1, "same = mpstensor_core ('same', a, b)");
    c->outputs[0] = mxCreateLogicalScalar(are_same(c->inputs[0], c->inputs[1], 0));
}
