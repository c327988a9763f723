/* The trials behind mpstensor.search.held_out. */
#include <math.h>
#include <string.h>

#include "folds/rules.h"
#include "internal.h"
#include "linalg/product.h"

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

/* NULL for []. */
static const double *read_optional(run *r, const mxArray *value, size_t rows, size_t columns) {
    if (mxIsEmpty(value))
        return NULL;
    const double *data = read_matrix(r, value, rows, columns).data;
    if (!all_finite(data, rows * columns))
        run_fail(r, "overflow", "the features or the targets are too large to compare");
    return data;
}

static trial_samples read_samples_of(run *r, const mxArray *part, const mxArray *truth) {
    trial_samples s = {.features = read_rows(r, field_of(r, part, 0, "F"), 0)};
    size_t count = s.features.rows;
    const mxArray *columns = field_of(r, part, 0, "columns");
    s.columns = read_places(r, columns, 0, s.features.columns);
    s.width = mxGetNumberOfElements(columns);
    s.outside = read_optional(r, field_of(r, part, 0, "outside"), count, 1);

    matrix factors = read_matrix(r, field_of(r, truth, 0, "class_factors"), 1, 0);
    s.class_factors = factors.data;
    s.outputs = factors.columns;
    s.targets = read_optional(r, field_of(r, truth, 0, "targets"), count, s.outputs);
    s.classes =
        read_places(r, field_of(r, truth, 0, "index"), count, s.targets ? INT32_MAX : s.outputs);
    s.class_count = s.outputs;
    for (size_t i = 0; i < count; i++)
        s.class_count = larger(s.class_count, s.classes[i] + 1);
    s.folds = read_places(r, field_of(r, truth, 0, "fold"), count, INT32_MAX);

    const double *marks = read_entries(r, field_of(r, truth, 0, "is_held"), count);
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
    while (kind >= 0 && !(name && is_text(name, RULE_NAMES[kind])))
        kind--;
    if (kind < 0)
        run_fail(r, "usage", "%s is no rule", name ? describe(name).text : "nothing");
    rule.kind = (rule_kind)kind;

    if (rule.kind == RULE_VOTES) {
        rule.k = (size_t)fmin(fmax(read_setting(r, settings, index, "k"), 1), INT32_MAX);
        rule.by_angle = is_text(field_of(r, settings, index, "distance"), "cosine");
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
    trial_samples samples = read_samples_of(r, c->inputs[0], c->inputs[1]);
    const mxArray *numbers = field_of(r, c->inputs[0], 0, "numbers");
    phrase measure = read_text(c->inputs[4]);
    if (!mxIsCell(c->inputs[2]) || mxIsEmpty(c->inputs[2]))
        run_fail(r, "usage", "the rules must be a cell of names");
    trial_request request = {.numbers = read_places(r, numbers, 0, INT32_MAX),
                             .fold_count = mxGetNumberOfElements(numbers),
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
