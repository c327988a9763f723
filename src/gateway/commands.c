#include "commands.h"

#include <limits.h>

#include "../core/core.h"
#include "cluster.h"
#include "model_struct.h"
#include "samples.h"
#include "settings.h"

static double *reserve_output(run *r, void *slot, const shape *each, size_t count) {
    /* Octave copies every output once. */
    run_require_memory(r, 2 * (double)element_count(each) * (double)count * sizeof(double));
    mxArray *output = *(mxArray **)slot = make_stack(each, count);
    double *values = mxGetData(output);
    prefer_huge_pages(values, element_count(each) * count * sizeof *values);
    return values;
}

static void print_line(run *r, const char *line) {
    if (r->process == 0)
        mexPrintf("%s: %s\n", mexFunctionName(), line);
}

static void warn_of_clamping(const mxArray *asked, const mxArray *trained) {
    mexWarnMsgIdAndTxt("mpstensor:rankClamped",
                       "'Ranks' is %s, which is more than the shape allows; the ranks are %s",
                       describe(asked).text, describe(mxGetField(trained, 0, "ranks")).text);
}

void train_command(call *c, method which, const char *usage) {
    run *r = &c->run;
    if (asks_for_cluster(c))
        join_cluster(c);
    check_counts(c, 1, INT_MAX, 2, usage);
    const mxArray *threshold = c->input_count > 1 && !mxIsChar(c->inputs[1]) ? c->inputs[1] : NULL;
    options given = read_options(c, threshold ? 2 : 1, 1 << which);
    if (threshold && mxIsDouble(threshold) && mxIsEmpty(threshold))
        threshold = NULL;
    if (option_number(&given, OPTION_VERBOSE, 0) != 0)
        r->host.report = print_line;

    int sample_dim = (int)option_number(&given, OPTION_SAMPLE_DIM, 0);
    samples x = open_samples(r, c->inputs[0], "X", sample_dim, true);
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
    if (c->distributed)
        leave_cluster(c);
    c->outputs[0] = write_model(&m);
    if (m.clamped)
        warn_of_clamping(given.values[OPTION_RANKS], c->outputs[0]);
}

void project_command(call *c, bool tucker, const char *usage) {
    run *r = &c->run;
    check_counts(c, 2, INT_MAX, 1, usage);
    model m = read_model(r, c->inputs[0], tucker);
    options given = read_options(c, 2, FOR_PROJECTION);
    int sample_dim = (int)option_number(&given, OPTION_SAMPLE_DIM, 0);
    samples y = open_samples(r, c->inputs[1], "Y", sample_dim, false);
    source from = as_source(r, &y, &m.sample);
    project(r, &m, &from, &(destination){reserve_output, c->outputs});
}

void reconstruct_command(call *c, bool tucker, const char *usage) {
    run *r = &c->run;
    check_counts(c, 2, 2, 1, usage);
    model m = read_model(r, c->inputs[0], tucker);
    if (mxIsStruct(c->inputs[1]))
        run_fail(r, "dataClass", "the cores must be an array, not a struct or a tensor_source");
    shape core = core_shape(&m);
    samples cores = open_samples(r, c->inputs[1], "the array of cores", 0, false);
    source from = as_source(r, &cores, &core);
    reconstruct(r, &m, &from, &(destination){reserve_output, c->outputs});
}
