/* The commonest check of a model's fields, of which one prediction makes some hundreds. */
#include <math.h>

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
    check_counts(c, 2, 2, 1, "good = mpstensor_core ('fits', value, sizes)");
    const mxArray *value = c->inputs[0];
    double sizes[MAX_ORDER + 1];
    int count = read_numbers(c->inputs[1], sizes, MAX_ORDER + 1);
    bool good = mxIsDouble(value) && !mxIsComplex(value) && !mxIsSparse(value) &&
                has_sizes(value, sizes, count) &&
                all_finite(mxGetData(value), mxGetNumberOfElements(value));
    c->outputs[0] = mxCreateLogicalScalar(good);
}
