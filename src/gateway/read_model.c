#include <math.h>
#include <stdio.h>
#include <string.h>

#include "model_struct.h"

static const double MOST_ELEMENTS = 1e15;

static _Noreturn void refuse(run *r, const char *name, const mxArray *value, const char *wanted) {
    run_fail(r, "model", "the model's field '%s' is %s; it must be %s", name,
             value ? describe(value).text : "missing", wanted);
}

static const mxArray *get_field(run *r, const mxArray *from, const char *name) {
    const mxArray *value = mxGetField(from, 0, name);
    if (!value)
        run_fail(r, "model", "the model has no field '%s'", name);
    return value;
}

static method read_method(run *r, const mxArray *from, bool tucker) {
    const mxArray *value = get_field(r, from, "method");
    phrase name = read_text(value);
    for (method which = METHOD_MPS; which <= METHOD_MPCA; which++)
        if ((which != METHOD_MPS) == tucker && strcmp(name.text, method_name(which)) == 0)
            return which;
    refuse(r, "method", value,
           tucker ? "'hooi' or 'mpca' here (tensor_features takes any model)"
                  : "'mps' here (tensor_features takes any model)");
}

static void check_format(run *r, const mxArray *from) {
    const mxArray *value = get_field(r, from, "format");
    double format = 0;
    if (read_numbers(value, &format, 1) != 1 || format != MODEL_FORMAT)
        refuse(r, "format", value, "1; a higher one needs a newer mpstensor");
}

/* Returns the length of a row of doubles, or -1 for anything else. */
static int read_row(const mxArray *value, double *numbers) {
    return mxIsDouble(value) && mxGetM(value) <= 1 ? read_numbers(value, numbers, MAX_ORDER) : -1;
}

/* Reads `count` sizes, or with a count of 0 any number of them. Returns how many. */
static int read_sizes(run *r, const mxArray *from, const char *name, int count, size_t *sizes) {
    const mxArray *value = get_field(r, from, name);
    double numbers[MAX_ORDER];
    int length = read_row(value, numbers);
    if (length < 1 || !are_whole(numbers, length, 1, MOST_ELEMENTS))
        refuse(r, name, value, "a row of whole numbers of at least 1");
    if (count > 0 && length != count)
        refuse(r, name, value, "as long as 'sample_size'");
    for (int i = 0; i < length; i++)
        sizes[i] = (size_t)numbers[i];
    return length;
}

static void check_product(run *r, const char *name, const shape *s) {
    double elements = 1;
    for (int i = 0; i < s->order; i++)
        elements *= (double)s->sizes[i];
    if (elements > MOST_ELEMENTS)
        run_fail(r, "model", "the model's field '%s' stands for %.4g elements, which is too many",
                 name, elements);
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

static bool is_real(const mxArray *value) {
    return value && mxIsDouble(value) && !mxIsComplex(value) && !mxIsSparse(value);
}

ANY_VECTOR_WIDTH static bool all_finite(const double *values, size_t count) {
    int finite = 1;
    for (size_t e = 0; e < count; e++)
        finite &= fabs(values[e]) < HUGE_VAL;
    return finite;
}

/* `given_by` names the fields that the shape comes from, one of which may be the wrong one. */
static double *read_doubles(run *r, const char *name, const mxArray *value, const shape *s,
                            const char *given_by) {
    if (!is_real(value) || !has_shape(value, s))
        run_fail(r, "model", "the model's field '%s' holds %s, where %s a %s double array", name,
                 value ? describe(value).text : "nothing", given_by, describe_shape(s).text);
    double *values = mxGetData(value);
    if (!all_finite(values, element_count(s)))
        run_fail(r, "model", "the model's field '%s' holds NaN or Inf", name);
    return values;
}

static const mxArray *get_cells(run *r, const mxArray *from, const char *name, int count) {
    const mxArray *value = get_field(r, from, name);
    if (!mxIsCell(value) || mxGetNumberOfElements(value) != (size_t)count)
        refuse(r, name, value, "a cell with an entry for each mode of 'sample_size'");
    return value;
}

static void check_length(run *r, const char *name, const mxArray *value, size_t least,
                         size_t most) {
    if (!is_real(value) || mxGetNumberOfElements(value) < least ||
        mxGetNumberOfElements(value) > most)
        refuse(r, name, value, least == 1 && most == 1 ? "one double" : "doubles that fit 'ranks'");
}

/* Projection needs none of these, but a model that has lost one is not to be trusted. */
static void check_findings(run *r, const mxArray *from, const model *m) {
    const mxArray *spectra = get_cells(r, from, "singular_values", m->sample.order);
    for (int place = 0; place < m->sample.order; place++)
        check_length(r, "singular_values", mxGetCell(spectra, (mwIndex)place), m->ranks[place],
                     SIZE_MAX);
    check_length(r, "relative_error", get_field(r, from, "relative_error"), 1, 1);
    if (m->method == METHOD_MPCA) {
        shape core = core_shape(m);
        size_t size = element_count(&core);
        check_length(r, "order", get_field(r, from, "order"), size, size);
        check_length(r, "weights", get_field(r, from, "weights"), size, size);
    }
}

model read_model(run *r, const mxArray *value, bool tucker) {
    if (!mxIsStruct(value) || mxGetNumberOfElements(value) != 1)
        run_fail(r, "model", "the model is %s; it must be the struct that a trainer returned",
                 describe(value).text);
    model m = {.method = read_method(r, value, tucker)};
    check_format(r, value);
    int order = m.sample.order = read_sizes(r, value, "sample_size", 0, m.sample.sizes);
    check_product(r, "sample_size", &m.sample);
    read_sizes(r, value, "ranks", order, m.ranks);
    if (!tucker)
        m.order = read_order(r, value, order);
    const mxArray *factors = get_cells(r, value, "factors", order);
    for (int place = 0; place < order; place++) {
        shape factor = factor_shape(&m, place);
        m.factors[place] = read_doubles(r, "factors", mxGetCell(factors, (mwIndex)place), &factor,
                                        "'sample_size' and 'ranks' call for");
    }
    shape core = core_shape(&m);
    check_product(r, "ranks", &core);
    const mxArray *mean = get_field(r, value, "mean");
    if (!mxIsDouble(mean) || !mxIsEmpty(mean))
        m.mean = read_doubles(r, "mean", mean, &m.sample, "'sample_size' calls for [] or");
    check_findings(r, value, &m);
    return m;
}
