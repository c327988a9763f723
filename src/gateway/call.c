#include "gateway.h"

#include <stdio.h>

static void raise_error(run *r, const char *cause, const char *message) {
    call *c = (call *)r;
    char identifier[80];
    snprintf(identifier, sizeof identifier, "mpstensor:%s", cause);
    if (c->distributed) {
        mxArray *news[] = {mxCreateString("fail"), mxCreateString(cause), mxCreateString(message)};
        mexCallMATLAB(0, NULL, 3, news, "mpstensor_mpi");
    }
    run_close(r);
    host_raise(identifier, message);
}

static void poll_host(run *r) {
    (void)r;
    host_poll();
}

call open_call(int output_count, mxArray **outputs, int input_count, const mxArray **inputs) {
    return (call){.run.host = {.raise = raise_error, .poll = poll_host},
                  .output_count = output_count,
                  .input_count = input_count,
                  .outputs = outputs,
                  .inputs = inputs};
}

void close_call(call *c) { run_close(&c->run); }

void check_counts(call *c, int least_inputs, int most_inputs, int most_outputs, const char *usage) {
    if (c->input_count < least_inputs || c->input_count > most_inputs ||
        c->output_count > most_outputs)
        run_fail(&c->run, "usage", "called with %d inputs and %d outputs; the form is %s",
                 c->input_count, c->output_count, usage);
}

char *copy_text(run *r, const mxArray *value) {
    size_t size = 4 * mxGetNumberOfElements(value) + 1; /* MATLAB's characters become UTF-8 */
    char *text = run_allocate(r, size, 1);
    if (mxGetString(value, text, (mwSize)size) != 0)
        text[0] = '\0';
    return text;
}

void call_helper(run *r, const char *name, int input_count, const mxArray *const *inputs,
                 int output_count, mxArray **outputs) {
    mxArray *in[1 + MOST_HELPER_VALUES] = {mxCreateString(name)}, *out[2 + MOST_HELPER_VALUES];
    for (int i = 0; i < input_count; i++)
        in[1 + i] = (mxArray *)inputs[i];
    mexCallMATLAB(2 + output_count, out, 1 + input_count, in, "mpstensor.internal.guarded");
    if (!mxIsEmpty(out[0]))
        run_fail(r, copy_text(r, out[0]), "%s", copy_text(r, out[1]));
    for (int i = 0; i < output_count; i++)
        outputs[i] = out[2 + i];
    mxDestroyArray(in[0]);
    mxDestroyArray(out[0]);
    mxDestroyArray(out[1]);
}
