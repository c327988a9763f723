#include "harness.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

#include "kernels/kernels.h"

void check_failed(const char *condition, const char *file, int line) {
    fprintf(stderr, "%s:%d: %s does not hold\n", file, line, condition);
    fflush(stderr);
    abort();
}

double random_real(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (double)(state >> 11) * 0x1p-52 - 1;
}

size_t random_size(size_t most) { return 1 + (size_t)((random_real() + 1) / 2 * (double)most); }

static jmp_buf way_out;
static const char *last_cause;

static void leave(run *r, const char *cause, const char *message) {
    (void)r;
    CHECK(message[0] != '\0');
    last_cause = cause;
    longjmp(way_out, 1);
}

static void maybe_interrupt(run *r) {
    if (strikes(POLL))
        leave(r, "interrupt", "Ctrl-C");
}

const char *attempt(void (*work)(run *, void *), void *state) {
    static run r;
    r = (run){.host = {.raise = leave, .poll = maybe_interrupt}};
    last_cause = "";
    if (setjmp(way_out) == 0)
        work(&r, state);
    run_close(&r);
    CHECK(r.bytes_held == 0);
    CHECK(blas_is_released());
    return last_cause;
}

int main(void) {
    void (*const tests[])(void) = {test_limits,  test_threads,  test_products, test_order,
                                   test_nearest, test_ridge,    test_folds,    test_training,
                                   test_trains,  test_failures, test_codec,    test_gaps};
    size_t count = sizeof tests / sizeof *tests;
    for (size_t i = 0; i < count; i++)
        tests[i]();
    printf("all %zu groups of core tests hold, on kernels: %s\n", count,
           vector_kernels() ? vector_kernels()->name : "none");
    return 0;
}
