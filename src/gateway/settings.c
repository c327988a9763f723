/* From a trainer's arguments to the core's settings. */
#include "options.h"

#include "value.h"

static double read_threshold(run *r, const method *which, const mxArray *value) {
    double x = 0, most = which->percent ? 100 : 1;
    if (read_numbers(value, &x, 1) != 1 || !(x > 0 && x <= most))
        run_fail(r, "threshold",
                 which->percent
                     ? "Q is %s; it must be a percentage in (1, 100] or a fraction in (0, 1]"
                     : "epsilon is %s; it must be in (0, 1]",
                 describe(value).text);
    return x > 1 ? x / 100 : x;
}

static void refuse_together(run *r, const options *given, option a, option b) {
    if (given->values[a] && given->values[b])
        run_fail(r, "optionConflict", "'%s' and '%s' conflict; give only one of them",
                 option_name(a), option_name(b));
}

/* One number stands for all `count`. */
static void read_sizes(run *r, const options *given, option which, int count, size_t *sizes) {
    if (!given->values[which])
        return;
    double numbers[MAX_ORDER];
    int length = read_numbers(given->values[which], numbers, MAX_ORDER);
    if (length != 1 && length != count)
        run_fail(r, "option", "'%s' has %d values; these samples need 1 or %d", option_name(which),
                 length, count);
    for (int i = 0; i < count; i++) {
        double size = numbers[length == 1 ? 0 : i];
        sizes[i] = size > 1e15 ? SIZE_MAX - 1 : (size_t)size;
    }
}

/* Returns the number of modes on one side, or -1 if that side was not given. */
static int read_side(run *r, const mxArray *value, int order, bool *used, int *modes) {
    double numbers[MAX_ORDER];
    int count = value ? read_numbers(value, numbers, MAX_ORDER) : -1;
    for (int i = 0; i < count; i++) {
        modes[i] = (int)numbers[i] - 1;
        if (modes[i] >= order || used[modes[i]])
            run_fail(r, "option",
                     "'Left' and 'Right' must name each of modes 1 to %d once; mode %d is %s",
                     order, modes[i] + 1, modes[i] >= order ? "not among them" : "there twice");
        used[modes[i]] = true;
    }
    return count;
}

/* A side that was not given takes the other modes, sorted as in the automatic order. */
static mode_order read_order(run *r, const options *given, const shape *sample) {
    bool used[MAX_ORDER] = {false};
    int sides[2][MAX_ORDER] = {{0}}, counts[2];
    counts[0] = read_side(r, given->values[OPTION_LEFT], sample->order, used, sides[0]);
    counts[1] = read_side(r, given->values[OPTION_RIGHT], sample->order, used, sides[1]);
    for (int side = 0; side < 2; side++) {
        if (counts[side] >= 0)
            continue;
        counts[side] = 0;
        for (int mode = 0; mode < sample->order; mode++)
            if (!used[mode])
                sides[side][counts[side]++] = mode;
        sort_modes(sample, sides[side], counts[side], side == 0);
    }
    if (counts[0] + counts[1] != sample->order)
        run_fail(r, "option", "'Left' and 'Right' name %d modes; they must name each of 1 to %d",
                 counts[0] + counts[1], sample->order);
    mode_order order = {.left_count = counts[0]};
    for (int place = 0; place < sample->order; place++)
        order.modes[place] = place < counts[0] ? sides[0][place] : sides[1][place - counts[0]];
    return order;
}

static solver read_solver(const mxArray *value) {
    phrase name = read_text(value);
    if (same_letters(name.text, "auto"))
        return SOLVER_AUTO;
    if (same_letters(name.text, "krylov"))
        return SOLVER_KRYLOV;
    return same_letters(name.text, "gram") ? SOLVER_GRAM : SOLVER_SVD;
}

static int core_order(const method *which, const shape *sample) {
    return core_shape(&(model){.method = which, .sample = *sample}).order;
}

settings read_settings(run *r, const method *which, const shape *sample, const mxArray *threshold,
                       const options *given) {
    const mxArray *const *values = given->values;
    settings o = default_settings(which, sample);
    refuse_together(r, given, OPTION_RANKS, OPTION_TOLERANCE);
    refuse_together(r, given, OPTION_RANKS, OPTION_MAX_RANK);

    /* How the ranks are chosen. */
    if (threshold)
        o.amount = read_threshold(r, which, threshold);
    if (values[OPTION_RANKS])
        o.criterion = EXACTLY;
    if (values[OPTION_TOLERANCE])
        o.criterion = BY_ERROR;
    o.amount = option_number(given, OPTION_TOLERANCE, o.amount);
    read_sizes(r, given, OPTION_RANKS, sample->order, o.ranks);
    read_sizes(r, given, OPTION_MAX_RANK, sample->order, o.ranks);
    read_sizes(r, given, OPTION_CORE_SIZE, core_order(which, sample), o.core);

    /* How the factors are found. */
    o.centred = option_number(given, OPTION_CENTER, o.centred) != 0;
    o.most_sweeps = (int)option_number(given, OPTION_MAX_ITER, o.most_sweeps);
    o.convergence = option_number(given, OPTION_CONVERGENCE, o.convergence);
    if (values[OPTION_SOLVER])
        o.solver = read_solver(values[OPTION_SOLVER]);
    if (values[OPTION_LEFT] || values[OPTION_RIGHT])
        o.order = read_order(r, given, sample);
    return o;
}

void read_labels(call *c, const mxArray *labels, settings *o) {
    mxArray *out[2];
    call_helper(&c->run, "mpstensor.data.number_classes", 2,
                (const mxArray *[]){labels, mxCreateLogicalScalar(c->distributed)}, 2, out);
    o->label_count = mxGetNumberOfElements(out[0]);
    /* [] stands for no labels. Any other empty list is too short, which the core will say. */
    bool is_default = mxIsDouble(labels) && has_shape(labels, &(shape){2, {0, 0}, REAL});
    o->class_count = larger((size_t)mxGetScalar(out[1]), !is_default);
    o->classes = o->label_count > 0 ? mxGetData(out[0]) : NULL;
}
