/* The trials behind mpstensor.search.held_out. */
#include <math.h>
#include <string.h>

#include "folds/rules.h"
#include "internal.h"

static const char *const RULE_NAMES[] = {[RULE_MEANS] = "means",
                                         [RULE_VOTES] = "votes",
                                         [RULE_GAUSSIAN] = "gaussian",
                                         [RULE_GAPS] = "gaps"};

static const mxArray *field_of(run *r, const mxArray *value, size_t index, const char *name) {
    const mxArray *field = NULL;
    if (mxIsStruct(value) && index < mxGetNumberOfElements(value))
        field = mxGetField(value, (mwIndex)index, name);
    if (!field)
        run_fail(r, "usage", "the field '%s' is missing", name);
    return field;
}

/* Whole numbers from 1 to `most`, less 1 each. */
static size_t *read_places(run *r, matrix m, size_t most) {
    size_t count = m.rows * m.columns, *places = run_allocate(r, count, sizeof *places);
    for (size_t i = 0; i < count; i++) {
        const double *value = (const double *)m.data + i;
        if (!are_whole(value, 1, 1, (double)most))
            run_fail(r, "usage", "%g is not a whole number from 1 to %zu", *value, most);
        places[i] = (size_t)*value - 1;
    }
    return places;
}

/* NULL for []. */
static const double *read_optional(run *r, const mxArray *value, size_t rows, size_t columns) {
    if (mxIsEmpty(value))
        return NULL;
    const double *data = read_matrix(r, value, rows, columns).data;
    for (size_t e = 0; e < rows * columns; e++)
        if (!isfinite(data[e]))
            run_fail(r, "overflow", "the features or the targets are too large to compare");
    return data;
}

static trial_samples read_samples_of(run *r, const mxArray *part, const mxArray *truth) {
    trial_samples s = {.features = read_rows(r, field_of(r, part, 0, "F"), 0)};
    size_t count = s.features.rows;
    matrix columns = read_matrix(r, field_of(r, part, 0, "columns"), 1, 0);
    s.width = columns.columns;
    s.columns = read_places(r, columns, s.features.columns);
    s.outside = read_optional(r, field_of(r, part, 0, "outside"), count, 1);

    matrix factors = read_matrix(r, field_of(r, truth, 0, "class_factors"), 1, 0);
    s.class_factors = factors.data;
    s.outputs = factors.columns;
    s.targets = read_optional(r, field_of(r, truth, 0, "targets"), count, s.outputs);
    s.classes = read_places(r, read_matrix(r, field_of(r, truth, 0, "index"), count, 1),
                            s.targets ? INT32_MAX : s.outputs);
    s.class_count = s.outputs;
    for (size_t i = 0; i < count; i++)
        s.class_count = larger(s.class_count, s.classes[i] + 1);
    s.folds = read_places(r, read_matrix(r, field_of(r, truth, 0, "fold"), count, 1), INT32_MAX);

    const double *marks = read_matrix(r, field_of(r, truth, 0, "is_held"), count, 1).data;
    bool *is_held = run_allocate(r, count, sizeof *is_held);
    for (size_t i = 0; i < count; i++)
        is_held[i] = marks[i] != 0;
    s.is_held = is_held;
    return s;
}

static double read_setting(run *r, const mxArray *settings, size_t index, const char *name) {
    double value = 0;
    if (read_numbers(field_of(r, settings, index, name), &value, 1) != 1 || value < 0)
        run_fail(r, "usage", "the setting '%s' must be one number, and not negative", name);
    return value;
}

static trial_rule read_rule(run *r, const mxArray *name, const mxArray *settings, size_t index) {
    trial_rule rule = {.shrinkage = read_setting(r, settings, index, "shrinkage")};
    int kind = RULE_GAPS;
    while (kind >= 0 && !(name && strcmp(read_text(name).text, RULE_NAMES[kind]) == 0))
        kind--;
    if (kind < 0)
        run_fail(r, "usage", "%s is no rule", name ? describe(name).text : "nothing");
    rule.kind = (rule_kind)kind;

    if (rule.kind == RULE_VOTES) {
        rule.k = (size_t)fmin(fmax(read_setting(r, settings, index, "k"), 1), INT32_MAX);
        rule.by_angle = !strcmp(read_text(field_of(r, settings, index, "distance")).text, "cosine");
    } else if (rule.kind == RULE_GAUSSIAN) {
        rule.gamma = read_setting(r, settings, index, "gamma");
        rule.ridge = read_setting(r, settings, index, "ridge");
    }
    return rule;
}

static void check_rule(run *r, const trial_rule *rule, const trial_samples *s,
                       const char *measure) {
    bool needs_classes = rule->kind == RULE_MEANS || rule->kind == RULE_VOTES;
    bool gives_it = strcmp(measure, rule->kind == RULE_GAPS ? "gaps" : "evidence") == 0 ||
                    (needs_classes && strcmp(measure, "margins") == 0);
    if (!gives_it || (needs_classes && s->targets))
        run_fail(r, "usage", "the rule '%s' cannot give '%s' for this task", RULE_NAMES[rule->kind],
                 measure);
}

void folds_command(call *c) {
    run *r = &c->run;
    check_counts(c, 5, 5, 1,
                 "found = mpstensor_core ('folds', part, truth, rules, settings, what)");
    trial_samples samples = read_samples_of(r, c->inputs[0], c->inputs[1]);
    matrix numbers = read_matrix(r, field_of(r, c->inputs[0], 0, "numbers"), 1, 0);
    phrase measure = read_text(c->inputs[4]);
    if (!mxIsCell(c->inputs[2]) || mxIsEmpty(c->inputs[2]))
        run_fail(r, "usage", "the rules must be a cell of names");
    trial_request request = {.numbers = read_places(r, numbers, INT32_MAX),
                             .fold_count = numbers.columns,
                             .rule_count = mxGetNumberOfElements(c->inputs[2]),
                             .as_margins = strcmp(measure.text, "margins") == 0};

    size_t columns = strcmp(measure.text, "gaps") == 0 ? GAP_RESULTS : samples.outputs;
    shape each = {2, {samples.features.rows, request.as_margins ? 1 : columns}, REAL};
    size_t size = element_count(&each);
    double *found = reserve_output(r, c->outputs, &each, request.rule_count);
    memset(found, 0, size * request.rule_count * sizeof *found);
    trial_rule *rules = run_allocate(r, request.rule_count, sizeof *rules);
    for (size_t i = 0; i < request.rule_count; i++) {
        rules[i] = read_rule(r, mxGetCell(c->inputs[2], (mwIndex)i), c->inputs[3], i);
        rules[i].found = found + i * size;
        check_rule(r, &rules[i], &samples, measure.text);
    }
    request.rules = rules;
    try_rules(r, &samples, &request);
}
