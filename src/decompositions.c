/* The MEX functions of the decompositions. This file is linked under each name in the table at its
 * end, and the help of each is in inst/. */
#include <limits.h>
#include <math.h>
#include <string.h>

#include "gateway/decomposition.h"
#include "methods/tasks.h"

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

static void train_command(call *c, const method *which, const char *usage) {
    run *r = &c->run;
    if (asks_for_cluster(c))
        join_cluster(c);

    /* The arguments. */
    check_counts(c, 1, INT_MAX, 2, usage);
    int at = 1;
    const mxArray *threshold = take_threshold(c, &at);
    options given =
        read_options(c, at, which->takes | TAKES_RANKS | TAKES_TRAINING | FOR_PROJECTION);
    if (option_number(&given, "Verbose", 0) != 0)
        r->host.report = print_line;
    if (asks_to_fill(&given, NULL)) {
        hand_over(c, "mpstensor.pipeline.train_with_gaps", mxCreateString(which->name));
        return;
    }

    /* The samples and settings, on which all processes must agree. */
    shape sample;
    sample_reader *x = open_training_samples(r, c->inputs[0], sample_dim_of(&given), &sample);
    sample.kind = kind_of_samples(r, x);
    sample = agree_on_shape(r, &sample);
    if (sample.order == 0)
        run_fail(r, "emptyData", "X is empty (0x0); at least one training sample is needed");
    source from = as_source(r, x, &sample);
    settings o = read_settings(r, which, &sample, threshold, &given);
    const mxArray *labels = option_value(&given, "Labels");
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
        warn_of_clamping(option_value(&given, "Ranks"), c->outputs[0]);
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

static void project_command(call *c, const method *which, const char *usage) {
    run *r = &c->run;
    check_counts(c, 2, INT_MAX, 1, usage);
    model m = read_model(r, c->inputs[0], which->layout, REAL);
    options given = read_options(c, 2, FOR_PROJECTION);
    if (asks_to_fill(&given, c->inputs[0])) {
        if (m.sample.kind == COMPLEX)
            run_fail(r, "optionConflict", "gaps cannot be filled in complex samples");
        hand_over(c, "mpstensor.pipeline.project_with_gaps", NULL);
        return;
    }
    sample_reader *y = open_samples(r, c->inputs[1], "Y", sample_dim_of(&given), NULL);
    if (kind_of_samples(r, y) == COMPLEX && m.sample.kind == REAL)
        m = read_model(r, c->inputs[0], which->layout, COMPLEX);
    if (!mxIsEmpty(c->inputs[1]))
        doubt_factors(r, c->inputs[0], &m);
    source from = as_source(r, y, &m.sample);
    project(r, &m, &from, &(destination){reserve_output, c->outputs});
}

static void reconstruct_command(call *c, const method *which, const char *usage) {
    run *r = &c->run;
    check_counts(c, 2, 2, 1, usage);
    if (mxIsStruct(c->inputs[1]))
        run_fail(r, "dataClass", "the cores must be an array, not a struct or a tensor_source");
    model m = read_model(r, c->inputs[0], which->layout, kind_of(c->inputs[1]));
    shape core = core_shape(&m);
    source from = as_source(r, open_samples(r, c->inputs[1], "the array of cores", 0, NULL), &core);
    reconstruct(r, &m, &from, &(destination){reserve_output, c->outputs});
}

/* The cores that a model gave its training samples, of which it is to be made again. */
static source open_own_cores(run *r, const model *m, const mxArray *value) {
    if (mxIsStruct(value))
        run_fail(r, "dataClass", "G must be an array, not a struct or a tensor_source");
    shape core = core_shape(m);
    source from = as_source(r, open_samples(r, value, "G", 0, NULL), &core);
    if (from.known_count != m->sample_count)
        run_fail(r, "sampleCount",
                 "G holds %zu cores, and the model is of %zu samples; it needs the cores of those",
                 from.known_count, m->sample_count);
    return from;
}

static void retrain_command(call *c, const method *which, const char *usage) {
    run *r = &c->run;
    bool with_samples = strcmp(mexFunctionName(), "mps_update") == 0;
    int at = with_samples ? 3 : 2;
    check_counts(c, at, INT_MAX, 2, usage);
    const mxArray *threshold = take_threshold(c, &at), *trained = c->inputs[0];
    int takes = TAKES_RANKS | TAKES_TOLERANCE | (with_samples ? TAKES_SAMPLE_DIM : 0);
    options given = read_options(c, at, takes);

    /* The model, its cores and any new samples, all of one kind. */
    sample_reader *x = NULL;
    number_kind kind = kind_of(c->inputs[1]);
    if (with_samples) {
        x = open_training_samples(r, c->inputs[2], sample_dim_of(&given), NULL);
        kind = kind_of_samples(r, x) == COMPLEX ? COMPLEX : kind;
    }
    model old = read_model_with_findings(r, trained, kind);
    doubt_factors(r, trained, &old);
    source cores = open_own_cores(r, &old, c->inputs[1]);

    /* An update keeps the ranks, unless it is told how to choose them. */
    settings o = read_settings(r, which, &old.sample, threshold, &given);
    if (with_samples && !threshold && o.criterion == which->criterion) {
        o.criterion = EXACTLY;
        if (!option_value(&given, "MaxRank"))
            memcpy(o.ranks, old.ranks, sizeof o.ranks);
    }

    mxArray *results = NULL;
    destination to = {reserve_output, &results};
    source from = with_samples ? as_source(r, x, &old.sample) : cores;
    model m = retrain(r, &old, &cores, with_samples ? &from : NULL, &o, &to);
    check_tolerance(r, &o, &m, "what the model had lost before, and any 'MaxRank',");
    c->outputs[0] = write_model(&m);
    set_field(c->outputs[0], "error_is_bound", mxCreateLogicalScalar(m.error_is_bound));
    set_field(c->outputs[0], "centred_norm", mxCreateDoubleScalar(m.centred_norm));
    if (c->output_count > 1)
        c->outputs[1] = results;
    if (m.clamped && option_value(&given, "Ranks"))
        warn_of_clamping(option_value(&given, "Ranks"), c->outputs[0]);
}

/* A model may be of any method that has the same layout. The builds list these names too. */
static const struct {
    const char *name;
    void (*run)(call *, const method *, const char *usage);
    const char *method, *usage;
} FUNCTIONS[] = {
    {"mps_train", train_command, "mps", "[model, G] = mps_train (X, epsilon, ...)"},
    {"hooi_train", train_command, "hooi", "[model, R] = hooi_train (X, epsilon, ...)"},
    {"mpca_train", train_command, "mpca", "[model, R] = mpca_train (X, Q, ...)"},
    {"mps_project", project_command, "mps", "Q = mps_project (model, Y, ...)"},
    {"tucker_project", project_command, "hooi", "R = tucker_project (model, Y, ...)"},
    {"mps_reconstruct", reconstruct_command, "mps", "Y = mps_reconstruct (model, Q)"},
    {"tucker_reconstruct", reconstruct_command, "hooi", "Y = tucker_reconstruct (model, R)"},
    {"mps_round", retrain_command, "mps", "[model, G] = mps_round (model, G, epsilon, ...)"},
    {"mps_update", retrain_command, "mps", "[model, G] = mps_update (model, G, X, epsilon, ...)"},
};

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    const char *name = mexFunctionName();
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; i++)
        if (strcmp(name, FUNCTIONS[i].name) == 0) {
            FUNCTIONS[i].run(&c, find_method(FUNCTIONS[i].method), FUNCTIONS[i].usage);
            return;
        }
    run_fail(&c.run, "usage", "this MEX file cannot be used under the name %s", name);
}
