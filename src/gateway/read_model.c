#include <float.h>
#include <stdio.h>

#include "decomposition.h"
#include "methods/layouts.h"

static const method *read_method(run *r, const mxArray *from, const layout *wanted) {
    const mxArray *value = get_field(r, from, "method");
    const method *found = find_method(read_text(value).text);
    if (found && found->layout == wanted)
        return found;

    phrase names = {""};
    char advice[2 * sizeof names.text];
    for (const method *each = METHODS; each->name; each++)
        if (each->layout == wanted)
            extend_phrase(&names, "' or '", each->name);
    snprintf(advice, sizeof advice, "'%s' here (tensor_features takes any model)", names.text);
    refuse_field(r, "method", value, advice);
}

static mode_order read_order(run *r, const mxArray *from, int order) {
    const mxArray *left = get_field(r, from, "left"), *right = get_field(r, from, "right");
    double modes[2 * MAX_ORDER] = {0};
    bool used[MAX_ORDER] = {false};
    mode_order result = {.left_count = read_row(left, modes)};
    bool good = result.left_count >= 0 && result.left_count <= order &&
                read_row(right, modes + result.left_count) == order - result.left_count &&
                are_whole(modes, order, 1, order);
    for (int place = 0; good && place < order; place++) {
        int mode = result.modes[place] = (int)modes[place] - 1;
        good = !used[mode];
        used[mode] = true;
    }
    if (!good)
        run_fail(r, "model",
                 "the model's fields 'left' and 'right' are %s and %s; they must name each of the "
                 "%d modes of 'sample_size' once",
                 describe(left).text, describe(right).text, order);
    return result;
}

static void check_length(run *r, const char *name, const mxArray *value, size_t least,
                         size_t most) {
    if (!is_real_doubles(value) || mxGetNumberOfElements(value) < least ||
        mxGetNumberOfElements(value) > most)
        refuse_field(r, name, value,
                     least == 1 && most == 1 ? "one double" : "doubles that fit 'ranks'");
}

/* Projection needs none of these, but a model that has lost one is not to be trusted. */
static void check_findings(run *r, const mxArray *from, const model *m) {
    const mxArray *spectra = get_cells(r, from, "singular_values", m->sample.order);
    for (int place = 0; place < m->sample.order; place++)
        check_length(r, "singular_values", mxGetCell(spectra, (mwIndex)place), m->ranks[place],
                     SIZE_MAX);
    check_length(r, "relative_error", get_field(r, from, "relative_error"), 1, 1);
    if (m->method->rank_features) {
        shape core = core_shape(m);
        size_t size = entry_count(&core);
        check_length(r, "order", get_field(r, from, "order"), size, size);
        check_length(r, "weights", get_field(r, from, "weights"), size, size);
    }
}

model read_model(run *r, const mxArray *value, const layout *wanted, number_kind of_data) {
    model m = {.method = read_method(r, value, wanted)};
    const mxArray *format = get_field(r, value, "format");
    if (number_in(format) != MODEL_FORMAT)
        refuse_field(r, "format", format, "1; a higher one needs a newer mpstensor");

    /* The sizes, on which all else depends. */
    m.sample = read_sample_size(r, value);
    int order = m.sample.order;
    read_size_field(r, value, "ranks", order, m.ranks);
    if (wanted->has_order)
        m.order = read_order(r, value, order);

    /* The numbers. */
    const mxArray *factors = get_cells(r, value, "factors", order);
    bool is_complex = of_data == COMPLEX || kind_of_cells(factors) == COMPLEX;
    m.sample.kind = is_complex ? COMPLEX : kind_of(mxGetField(value, 0, "mean"));
    for (int place = 0; place < order; place++) {
        shape factor = factor_shape(&m, place);
        m.factors[place] = read_doubles(r, "factors", mxGetCell(factors, (mwIndex)place), &factor,
                                        "'sample_size' and 'ranks' call for");
    }
    shape core = core_shape(&m);
    check_product(r, "ranks", &core);
    m.mean = read_mean(r, value, &m.sample);
    check_findings(r, value, &m);
    return m;
}

static double read_amount(run *r, const mxArray *from, const char *name, double most) {
    const mxArray *value = get_field(r, from, name);
    double amount = number_in(value);
    if (!(amount >= 0 && amount <= most))
        refuse_field(r, name, value, "one number, as training left it");
    return amount;
}

model read_model_with_findings(run *r, const mxArray *value, number_kind of_data) {
    model m = read_model(r, value, &MPS_LAYOUT, of_data);
    if (mxGetField(value, 0, "missing"))
        run_fail(r, "model", "a model that fills gaps cannot be changed; train it again");
    m.relative_error = read_amount(r, value, "relative_error", 1);
    m.sample_count = (size_t)read_amount(r, value, "sample_count", 1e15);
    if (mxGetField(value, 0, "error_is_bound")) {
        m.error_is_bound = read_amount(r, value, "error_is_bound", 1) != 0;
        m.centred_norm = read_amount(r, value, "centred_norm", DBL_MAX);
    }

    for (int place = 0; place < m.sample.order; place++) {
        const mxArray *values = mxGetCell(mxGetField(value, 0, "singular_values"), (mwIndex)place);
        shape column = {1, {mxGetNumberOfElements(values)}, REAL};
        m.spectra[place].count = column.sizes[0];
        m.spectra[place].values = read_doubles(r, "singular_values", values, &column, "it needs");
    }
    return m;
}
