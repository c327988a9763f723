#include <string.h>

#include "decomposition.h"

static double read_threshold(run *r, const method *which, const mxArray *value) {
    double x = number_in(value), most = which->percent ? 100 : 1;
    if (!(x > 0 && x <= most))
        run_fail(r, "threshold",
                 which->percent
                     ? "Q is %s; it must be a percentage in (1, 100] or a fraction in (0, 1]"
                     : "epsilon is %s; it must be in (0, 1]",
                 describe(value).text);
    return x > 1 ? x / 100 : x;
}

static void refuse_together(run *r, const options *given, const char *a, const char *b) {
    if (option_value(given, a) && option_value(given, b))
        run_fail(r, "optionConflict", "'%s' and '%s' conflict; give only one of them", a, b);
}

/* One number stands for all `count`. */
static void read_sizes(run *r, const options *given, const char *name, int count, size_t *sizes) {
    if (!option_value(given, name))
        return;
    double numbers[MAX_ORDER];
    int length = read_numbers(option_value(given, name), numbers, MAX_ORDER);
    if (length != 1 && length != count)
        run_fail(r, "option", "'%s' has %d values; these samples need 1 or %d", name, length,
                 count);
    for (int i = 0; i < count; i++) {
        double size = numbers[length == 1 ? 0 : i];
        sizes[i] = size > 1e15 ? SIZE_MAX - 1 : (size_t)size;
    }
}

/* Returns the number of modes that were given for one side. */
static int read_side(run *r, const mxArray *value, int order, bool *used, int *modes) {
    double numbers[MAX_ORDER];
    int count = value ? read_numbers(value, numbers, MAX_ORDER) : 0;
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
static mode_order read_order(run *r, const mxArray *left, const mxArray *right,
                             const shape *sample) {
    bool used[MAX_ORDER] = {false};
    mode_order order = {.left_count = 0};
    int right_modes[MAX_ORDER], other_count = 0;
    int left_count = read_side(r, left, sample->order, used, order.modes);
    int right_count = read_side(r, right, sample->order, used, right_modes);
    if (left && right && left_count + right_count != sample->order)
        run_fail(r, "option", "'Left' and 'Right' name %d modes; they must name each of 1 to %d",
                 left_count + right_count, sample->order);

    int *others = order.modes + left_count;
    for (int mode = 0; mode < sample->order; mode++)
        if (!used[mode])
            others[other_count++] = mode;
    sort_modes(sample, others, other_count, !left);
    memcpy(others + other_count, right_modes, (size_t)right_count * sizeof *others);
    order.left_count = left ? left_count : other_count;
    return order;
}

settings read_settings(run *r, const method *which, const shape *sample, const mxArray *threshold,
                       const options *given) {
    settings o = default_settings(which, sample);
    refuse_together(r, given, "Ranks", "Tolerance");
    refuse_together(r, given, "Ranks", "MaxRank");

    /* How the ranks are chosen. */
    if (threshold)
        o.amount = read_threshold(r, which, threshold);
    if (option_value(given, "Ranks"))
        o.criterion = EXACTLY;
    if (option_value(given, "Tolerance"))
        o.criterion = BY_ERROR;
    o.amount = option_number(given, "Tolerance", o.amount);
    read_sizes(r, given, "Ranks", sample->order, o.ranks);
    read_sizes(r, given, "MaxRank", sample->order, o.ranks);
    shape core = core_shape(&(model){.method = which, .sample = *sample});
    read_sizes(r, given, "CoreSize", core.order, o.core);

    /* How the factors are found. */
    o.centred = option_number(given, "Center", o.centred) != 0;
    o.most_sweeps = (int)option_number(given, "MaxIter", o.most_sweeps);
    o.convergence = option_number(given, "Convergence", o.convergence);
    if (option_value(given, "Solver"))
        o.solver = (solver)find_solver(option_value(given, "Solver"));
    if (option_value(given, "Left") || option_value(given, "Right"))
        o.order = read_order(r, option_value(given, "Left"), option_value(given, "Right"), sample);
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
