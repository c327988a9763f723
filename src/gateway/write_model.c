#include "decomposition.h"

static mxArray *make_sizes(const size_t *sizes, int count) {
    double row[MAX_ORDER] = {0};
    for (int i = 0; i < count; i++)
        row[i] = (double)sizes[i];
    return make_row(row, (size_t)count);
}

double factor_sum(const model *m, int place) {
    shape factor = factor_shape(m, place);
    const double pi = 3.141592653589793, *entry = m->factors[place];
    size_t count = entry_count(&factor);
    double sum = 0;
    for (size_t e = 0; e < count; e++, entry += parts_of(factor.kind))
        sum += (double)(e + 1) * (factor.kind == COMPLEX ? entry[0] + pi * entry[1] : entry[0]);
    return sum / (double)count;
}

mxArray *write_model(const model *m) {
    int order = m->sample.order, split = m->order.left_count;
    mxArray *factors = mxCreateCellMatrix(1, (mwSize)order);
    mxArray *spectra = mxCreateCellMatrix(1, (mwSize)order);
    double sums[MAX_ORDER] = {0}, modes[MAX_ORDER] = {0};
    for (int place = 0; place < order; place++) {
        sums[place] = factor_sum(m, place);
        modes[place] = m->order.modes[place] + 1;
        shape factor = factor_shape(m, place), column = {1, {m->spectra[place].count}, REAL};
        mxSetCell(factors, (mwIndex)place, make_array(&factor, m->factors[place]));
        mxSetCell(spectra, (mwIndex)place, make_array(&column, m->spectra[place].values));
    }
    mxArray *out = mxCreateStructMatrix(1, 1, 0, NULL);
    set_field(out, "method", mxCreateString(m->method->name));
    set_field(out, "format", mxCreateDoubleScalar(MODEL_FORMAT));
    set_field(out, "sample_size", make_sizes(m->sample.sizes, order));
    set_field(out, "ranks", make_sizes(m->ranks, order));
    set_field(out, "factors", factors);
    set_field(out, "mean",
              m->mean ? make_array(&m->sample, m->mean) : mxCreateDoubleMatrix(0, 0, mxREAL));
    set_field(out, "singular_values", spectra);
    set_field(out, "relative_error", mxCreateDoubleScalar(m->relative_error));
    set_field(out, "data_error", mxCreateDoubleScalar(m->data_error));
    set_field(out, "sample_count", mxCreateDoubleScalar((double)m->sample_count));
    set_field(out, "factor_sums", make_row(sums, (size_t)order));
    if (m->method->layout->has_order) {
        set_field(out, "left", make_row(modes, (size_t)split));
        set_field(out, "right", make_row(modes + split, (size_t)(order - split)));
    }
    if (m->method->takes & TAKES_SWEEPS)
        set_field(out, "sweeps", mxCreateDoubleScalar(m->sweeps));
    if (m->method->rank_features) {
        shape core = core_shape(m);
        core.kind = REAL;
        set_field(out, "order",
                  make_array(&(shape){1, {element_count(&core)}, REAL}, m->feature_order));
        set_field(out, "weights", make_array(&core, m->weights));
    }
    return out;
}
