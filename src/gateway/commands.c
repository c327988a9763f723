#include "commands.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "cluster.h"
#include "methods/tasks.h"
#include "model_struct.h"
#include "options.h"
#include "samples.h"

static void print_line(run *r, const char *line) {
    if (r->process == 0)
        mexPrintf("%s: %s\n", mexFunctionName(), line);
}

static void warn_of_clamping(const mxArray *asked, const mxArray *trained) {
    mexWarnMsgIdAndTxt("mpstensor:rankClamped",
                       "'Ranks' is %s, which is more than the shape allows; the ranks are %s",
                       describe(asked).text, describe(mxGetField(trained, 0, "ranks")).text);
}

static void warn_of_one_sample(const mxArray *trained) {
    if (mxGetScalar(mxGetField(trained, 0, "sample_count")) == 1 &&
        !mxIsEmpty(mxGetField(trained, 0, "mean")))
        mexWarnMsgIdAndTxt(
            "mpstensor:oneSample",
            "one sample is its own mean, so its core is 0 and the model merely stores it. To "
            "decompose one tensor, use tensor_train, or give 'Center', false; to save bytes, "
            "use tensor_compress");
}

/* Filling gaps is a method of its own, in .m code. It gets the call's own inputs, after `first` if
 * that is given. The function needs a rare name, since Octave would call the caller's own
 * subfunction of that name. */
static void hand_over(call *c, const char *function, mxArray *first) {
    size_t count = (size_t)c->input_count + (first != NULL);
    mxArray **inputs = mxCalloc(count, sizeof(mxArray *));
    inputs[0] = first;
    for (int i = 0; i < c->input_count; i++)
        inputs[i + (first != NULL)] = (mxArray *)c->inputs[i];
    if (c->distributed)
        leave_cluster(c);
    mexCallMATLAB(c->output_count > 1 ? 2 : 1, c->outputs, (int)count, inputs, function);
    mxFree(inputs);
}

/* Reads the threshold, if the input at `*at` is one, and moves on to the options. */
static const mxArray *take_threshold(const call *c, int *at) {
    if (*at >= c->input_count || mxIsChar(c->inputs[*at]))
        return NULL;
    const mxArray *threshold = c->inputs[(*at)++];
    return mxIsDouble(threshold) && mxIsEmpty(threshold) ? NULL : threshold;
}

static void check_tolerance(run *r, const settings *o, const model *m, const char *limits) {
    if (o->criterion == BY_ERROR && m->relative_error > o->amount + 1e-14)
        run_fail(r, "tolerance", "within %s the relative error is %.3g, above 'Tolerance' %.3g",
                 limits, m->relative_error, o->amount);
}

void train_command(call *c, const char *method_name, const char *usage) {
    run *r = &c->run;
    const method *which = find_method(method_name);
    if (asks_for_cluster(c))
        join_cluster(c);

    /* The arguments. */
    check_counts(c, 1, INT_MAX, 2, usage);
    int at = 1;
    const mxArray *threshold = take_threshold(c, &at);
    options given =
        read_options(c, at, which->takes | TAKES_RANKS | TAKES_TRAINING | FOR_PROJECTION);
    if (option_number(&given, OPTION_VERBOSE, 0) != 0)
        r->host.report = print_line;
    if (asks_to_fill(&given, NULL)) {
        hand_over(c, "mpstensor.pipeline.train_with_gaps", mxCreateString(method_name));
        return;
    }

    /* The samples and settings, on which all processes must agree. */
    samples x = open_training_samples(r, c->inputs[0], sample_dim_of(&given), true);
    x.sample.kind = kind_of_samples(r, &x);
    shape sample = agree_on_shape(r, &x.sample);
    if (sample.order == 0)
        run_fail(r, "emptyData", "X is empty (0x0); at least one training sample is needed");
    source from = as_source(r, &x, &sample);
    settings o = read_settings(r, which, &sample, threshold, &given);
    const mxArray *labels = given.values[OPTION_LABELS];
    if (c->distributed)
        agree_on_settings(c, &o, labels != NULL);
    if (labels)
        read_labels(c, labels, &o);

    destination cores = {reserve_output, &c->outputs[1]};
    model m = train(r, &from, &o, c->output_count > 1 ? &cores : NULL);
    check_tolerance(r, &o, &m, "'MaxRank' or 'CoreSize'");
    if (c->distributed)
        leave_cluster(c);
    c->outputs[0] = write_model(&m);
    if (m.clamped)
        warn_of_clamping(given.values[OPTION_RANKS], c->outputs[0]);
    warn_of_one_sample(c->outputs[0]);
}

/* Factors that are not as training left them may not be orthonormal. */
static void doubt_factors(run *r, const mxArray *trained, const model *m) {
    const mxArray *field = mxGetField(trained, 0, "factor_sums");
    double sums[MAX_ORDER];
    bool is_same = field && read_numbers(field, sums, MAX_ORDER) == m->sample.order;
    for (int place = 0; is_same && place < m->sample.order; place++)
        is_same = fabs(factor_sum(m, place) - sums[place]) <= 1e-8;
    if (!is_same && !mxGetField(trained, 0, "is_rounded"))
        call_helper(r, "mpstensor.pipeline.doubt_factors", 1, &trained, 0, NULL);
}

void project_command(call *c, const layout *arranged, const char *usage) {
    run *r = &c->run;
    check_counts(c, 2, INT_MAX, 1, usage);
    model m = read_model(r, c->inputs[0], arranged, REAL);
    options given = read_options(c, 2, FOR_PROJECTION);
    if (asks_to_fill(&given, c->inputs[0])) {
        if (m.sample.kind == COMPLEX)
            run_fail(r, "optionConflict", "gaps cannot be filled in complex samples");
        hand_over(c, "mpstensor.pipeline.project_with_gaps", NULL);
        return;
    }
    samples y = open_samples(r, c->inputs[1], "Y", sample_dim_of(&given), false);
    if (kind_of_samples(r, &y) == COMPLEX && m.sample.kind == REAL)
        m = read_model(r, c->inputs[0], arranged, COMPLEX);
    if (!mxIsEmpty(c->inputs[1]))
        doubt_factors(r, c->inputs[0], &m);
    source from = as_source(r, &y, &m.sample);
    project(r, &m, &from, &(destination){reserve_output, c->outputs});
}

void reconstruct_command(call *c, const layout *arranged, const char *usage) {
    run *r = &c->run;
    check_counts(c, 2, 2, 1, usage);
    if (mxIsStruct(c->inputs[1]))
        run_fail(r, "dataClass", "the cores must be an array, not a struct or a tensor_source");
    model m = read_model(r, c->inputs[0], arranged, kind_of(c->inputs[1]));
    shape core = core_shape(&m);
    samples cores = open_samples(r, c->inputs[1], "the array of cores", 0, false);
    source from = as_source(r, &cores, &core);
    reconstruct(r, &m, &from, &(destination){reserve_output, c->outputs});
}

/* The cores that a model gave its training samples, of which it is to be made again. */
static source open_own_cores(run *r, const model *m, const mxArray *value, samples *cores) {
    if (mxIsStruct(value))
        run_fail(r, "dataClass", "G must be an array, not a struct or a tensor_source");
    shape core = core_shape(m);
    *cores = open_samples(r, value, "G", 0, false);
    source from = as_source(r, cores, &core);
    if (from.known_count != m->sample_count)
        run_fail(r, "sampleCount",
                 "G holds %zu cores, and the model is of %zu samples; it needs the cores of those",
                 from.known_count, m->sample_count);
    return from;
}

void retrain_command(call *c, bool with_samples, const char *usage) {
    run *r = &c->run;
    int at = with_samples ? 3 : 2;
    check_counts(c, at, INT_MAX, 2, usage);
    const mxArray *threshold = take_threshold(c, &at), *trained = c->inputs[0];
    int takes = TAKES_RANKS | TAKES_TOLERANCE | (with_samples ? TAKES_SAMPLE_DIM : 0);
    options given = read_options(c, at, takes);

    /* The model, its cores and any new samples, all of one kind. */
    samples x, g;
    number_kind kind = kind_of(c->inputs[1]);
    if (with_samples) {
        x = open_training_samples(r, c->inputs[2], sample_dim_of(&given), false);
        kind = kind_of_samples(r, &x) == COMPLEX ? COMPLEX : kind;
    }
    model old = read_model_with_findings(r, trained, kind);
    doubt_factors(r, trained, &old);
    source cores = open_own_cores(r, &old, c->inputs[1], &g);

    /* An update keeps the ranks, unless it is told how to choose them. */
    settings o = read_settings(r, old.method, &old.sample, threshold, &given);
    if (with_samples && !threshold && o.criterion == old.method->criterion) {
        o.criterion = EXACTLY;
        if (!given.values[OPTION_MAX_RANK])
            memcpy(o.ranks, old.ranks, sizeof o.ranks);
    }

    mxArray *results = NULL;
    destination to = {reserve_output, &results};
    source from = with_samples ? as_source(r, &x, &old.sample) : cores;
    model m = retrain(r, &old, &cores, with_samples ? &from : NULL, &o, &to);
    check_tolerance(r, &o, &m, "what the model had lost before, and any 'MaxRank',");
    c->outputs[0] = write_model(&m);
    set_field(c->outputs[0], "error_is_bound", mxCreateLogicalScalar(m.error_is_bound));
    set_field(c->outputs[0], "centred_norm", mxCreateDoubleScalar(m.centred_norm));
    if (c->output_count > 1)
        c->outputs[1] = results;
    if (m.clamped && given.values[OPTION_RANKS])
        warn_of_clamping(given.values[OPTION_RANKS], c->outputs[0]);
}
