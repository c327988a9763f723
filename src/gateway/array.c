#include "gateway.h"

static element_type checked_type(run *r, const mxArray *array, const char *name) {
    element_type type = ELEMENT_DOUBLE;
    if (!find_part_type(array, &type))
        run_fail(r, "dataClass",
                 "%s is %s%s; it must be a double, single, logical or integer array", name,
                 mxIsChar(array) ? "of class char, " : "", describe(array).text);
    if (mxGetNumberOfDimensions(array) > MAX_ORDER)
        run_fail(r, "tooLarge", "%s has %zu dimensions; at most %d are possible", name,
                 (size_t)mxGetNumberOfDimensions(array), MAX_ORDER);
    return type;
}

shape shape_of(const mxArray *array) {
    shape whole = {.order = (int)mxGetNumberOfDimensions(array)};
    for (int i = 0; i < whole.order; i++)
        whole.sizes[i] = (size_t)mxGetDimensions(array)[i];
    return whole;
}

static size_t size_at(const shape *s, int axis) { return axis < s->order ? s->sizes[axis] : 1; }

static shape without_axis(shape s, int axis) {
    if (axis < s.order)
        for (s.order--; axis < s.order; axis++)
            s.sizes[axis] = s.sizes[axis + 1];
    return s;
}

static bool same_shape(shape a, const shape *b) {
    for (int i = 0; i < a.order || i < b->order; i++)
        if (size_at(&a, i) != size_at(b, i))
            return false;
    return true;
}

bool has_shape(const mxArray *value, const shape *s) {
    return mxGetNumberOfDimensions(value) <= MAX_ORDER && same_shape(shape_of(value), s);
}

static bool is_nothing(const mxArray *array) { return has_shape(array, &(shape){2, {0, 0}, REAL}); }

shape sample_shape(run *r, const mxArray *array, int sample_dim, const char *name) {
    checked_type(r, array, name);
    shape whole = shape_of(array);
    if (is_nothing(array))
        return (shape){.order = 0};
    if (sample_dim > whole.order + 1)
        run_fail(r, "option", "'SampleDim' is %d, but %s is %s", sample_dim, name,
                 describe_shape(&whole).text);
    shape sample = without_axis(whole, (sample_dim ? sample_dim : whole.order) - 1);
    if (element_count(&sample) == 0)
        run_fail(r, "emptyData", "%s is %s; a sample needs at least one element", name,
                 describe_shape(&whole).text);
    return sample;
}

/* The caller's own array if it has no zeros left out, and else a new one in `copy`. No call tells
 * a diagonal matrix from a full one, and only a real one is made full as it is read. */
static const mxArray *as_full(run *r, const mxArray *array, mxArray **copy) {
    bool may_be_diagonal = kind_of(array) == COMPLEX && mxGetNumberOfDimensions(array) == 2;
    if (!mxIsSparse(array) && !may_be_diagonal)
        return array;
    if (mxIsSparse(array))
        run_require_memory(r, (double)mxGetM(array) * (double)mxGetN(array) *
                                  (double)mxGetElementSize(array));
    call_helper(r, "full", 1, &array, 1, copy);
    return *copy;
}

static mxArray *with_imaginary_zeros(run *r, const mxArray *array, element_type type) {
    size_t count = mxGetNumberOfElements(array);
    run_require_memory(r, 2 * (double)count * sizeof(double));
    mxArray *pairs = make_stack(&(shape){1, {2}, REAL}, count, ELEMENT_DOUBLE);
    double *parts = mxGetData(pairs);
    block all = {.data = mxGetData(array), .type = type, .size = count, .count = 1, .scale = 1};
    read_samples(&all, 0, 1, parts);
    for (size_t e = count; e-- > 0;) {
        parts[2 * e] = parts[e];
        parts[2 * e + 1] = 0;
    }
    return pairs;
}

void *entries_of(run *r, const mxArray *array, number_kind kind, element_type *type,
                 mxArray **copy) {
    mxArray *full = NULL;
    array = as_full(r, array, &full);
    *copy = full;
    if (kind_of(array) == kind)
        return mxGetData(array);

    *copy = with_imaginary_zeros(r, array, *type);
    *type = ELEMENT_DOUBLE;
    if (full)
        mxDestroyArray(full);
    return mxGetData(*copy);
}

batch as_batch(run *r, const mxArray *array, const shape *sample, int sample_dim, const char *name,
               mxArray **copy) {
    batch b = {.type = checked_type(r, array, name)};
    if (kind_of(array) == COMPLEX && sample->kind == REAL)
        run_fail(
            r, "dataClass",
            "%s is %s, where real numbers are wanted. A source is complex if its first batch is",
            name, describe(array).text);
    if (is_nothing(array))
        return b;
    shape whole = shape_of(array);
    int axis = sample_dim ? sample_dim - 1 : sample->order;
    shape each = without_axis(whole, axis);
    if (same_shape(each, sample))
        b.count = size_at(&whole, axis);
    else if (same_shape(whole, sample))
        b.count = 1;
    else
        run_fail(r, "sampleSize", "%s is %s, so each of its samples is %s, where %s is wanted",
                 name, describe_shape(&whole).text, describe_shape(&each).text,
                 describe_shape(sample).text);
    if (b.count > 1 && product(whole.sizes, axis) < entry_count(sample))
        b.inner = product(whole.sizes, axis) * parts_of(sample->kind);
    if (b.count > 0)
        b.data = entries_of(r, array, sample->kind, &b.type, copy);
    return b;
}

mxArray *make_output(run *r, const shape *each, size_t count, element_type type) {
    const size_t elements_worth_a_call = 250000;
    if (!HOST_COPIES_OUTPUTS || each->kind == COMPLEX ||
        element_count(each) * count < elements_worth_a_call)
        return make_stack(each, count, type);

    /* Octave copies an output that C made as it is returned, but hands on its own as it is. Nothing
     * else refers to a new array, so it may be filled in place. */
    double sizes[MAX_ORDER + 1];
    for (int i = 0; i <= each->order; i++)
        sizes[i] = (double)(i < each->order ? each->sizes[i] : count);
    const mxArray *in[] = {make_row(sizes, (size_t)each->order + 1),
                           mxCreateString(CLASSES[type].name)};
    mxArray *array = NULL;
    call_helper(r, "zeros", 2, in, 1, &array);
    return array;
}

double *reserve_output(run *r, void *slot, const shape *each, size_t count) {
    run_require_memory(r, (double)element_count(each) * (double)count * sizeof(double));
    mxArray *output = *(mxArray **)slot = make_output(r, each, count, ELEMENT_DOUBLE);
    return mxGetData(output);
}
