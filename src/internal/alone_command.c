/* A call with BLAS held to one thread. */
#include <limits.h>

#include "internal.h"
#include "system/blas_threads.h"

void alone_command(call *c) {
    check_counts(c, 1, INT_MAX, 2, "[a, b] = mpstensor_core ('alone', name, ...)");
    phrase name = read_text(c->inputs[0]);
    if (!name.text[0])
        run_fail(&c->run, "usage", "the first argument must name a function");

    /* An error in the function passes through here, and ends the hold on its way. */
    ON_EXIT(release_blas) blas_hold hold = hold_blas(true);
    (void)hold; /* Clang does not count a clean-up as a use. */
    mexCallMATLAB(c->output_count > 1 ? 2 : 1, c->outputs, c->input_count - 1,
                  (mxArray **)c->inputs + 1, name.text);
}
