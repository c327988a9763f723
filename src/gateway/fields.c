#include "gateway.h"
#include "linalg/product.h"

static const double MOST_ELEMENTS = 1e15;

_Noreturn void refuse_field(run *r, const char *name, const mxArray *value, const char *wanted) {
    run_fail(r, "model", "the model's field '%s' is %s; it must be %s", name,
             value ? describe(value).text : "missing", wanted);
}

const mxArray *get_field(run *r, const mxArray *from, const char *name) {
    if (!mxIsStruct(from) || mxGetNumberOfElements(from) != 1)
        run_fail(r, "model", "the model is %s; it must be the struct that a trainer returned",
                 describe(from).text);
    const mxArray *value = mxGetField(from, 0, name);
    if (!value)
        run_fail(r, "model", "the model has no field '%s'", name);
    return value;
}

int read_row(const mxArray *value, double *numbers) {
    return mxIsDouble(value) && mxGetM(value) <= 1 ? read_numbers(value, numbers, MAX_ORDER) : -1;
}

int read_size_field(run *r, const mxArray *from, const char *name, int count, size_t *sizes) {
    const mxArray *value = get_field(r, from, name);
    double numbers[MAX_ORDER];
    int length = read_row(value, numbers);
    if (length < 1 || !are_whole(numbers, length, 1, MOST_ELEMENTS))
        refuse_field(r, name, value, "a row of whole numbers of at least 1");
    if (count > 0 && length != count)
        refuse_field(r, name, value, "as long as 'sample_size'");
    for (int i = 0; i < length; i++)
        sizes[i] = (size_t)numbers[i];
    return length;
}

void check_product(run *r, const char *name, const shape *s) {
    double elements = 1;
    for (int i = 0; i < s->order; i++)
        elements *= (double)s->sizes[i];
    if (elements > MOST_ELEMENTS)
        run_fail(r, "model", "the model's field '%s' stands for %.4g elements, which is too many",
                 name, elements);
}

double *read_doubles(run *r, const char *name, const mxArray *value, const shape *s,
                     const char *given_by) {
    bool is_doubles = value && mxIsDouble(value) && !mxIsSparse(value);
    if (!is_doubles || (kind_of(value) == COMPLEX && s->kind == REAL) || !has_shape(value, s))
        run_fail(r, "model", "the model's field '%s' holds %s, where %s a %s double array", name,
                 value ? describe(value).text : "nothing", given_by, describe_shape(s).text);
    mxArray *copy = NULL;
    double *values = entries_of(r, value, s->kind, &(element_type){ELEMENT_DOUBLE}, &copy);
    if (!all_finite(values, element_count(s)))
        run_fail(r, "model", "the model's field '%s' holds NaN or Inf", name);
    return values;
}

const mxArray *get_cells(run *r, const mxArray *from, const char *name, int count) {
    const mxArray *value = get_field(r, from, name);
    if (!mxIsCell(value) || mxGetNumberOfElements(value) != (size_t)count)
        refuse_field(r, name, value, "a cell with an entry for each mode of 'sample_size'");
    return value;
}

shape read_sample_size(run *r, const mxArray *from) {
    shape sample = {.order = 0};
    sample.order = read_size_field(r, from, "sample_size", 0, sample.sizes);
    check_product(r, "sample_size", &sample);
    return sample;
}

double *read_mean(run *r, const mxArray *from, const shape *sample) {
    const mxArray *mean = get_field(r, from, "mean");
    if (mxIsDouble(mean) && mxIsEmpty(mean))
        return NULL;
    return read_doubles(r, "mean", mean, sample, "'sample_size' calls for [] or");
}
