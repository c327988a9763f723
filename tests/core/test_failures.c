/* Each allocation, poll, thread and LAPACK call fails in turn. The result is an error of the right
 * cause or the right answer; the sanitizer looks for leaks. */
#include <math.h>
#include <string.h>

#include "trial.h"

static const char *const CAUSES[FAULT_COUNT] = {
    [MALLOC] = "memory",      [POLL] = "interrupt", [THREAD] = "",
    [DSTERF] = "convergence", [DSTEMR] = "",        [DSTEDC] = "convergence",
    [DGESDD] = "convergence"};

/* Returns how many calls there were to fail. */
static long fail_in_turn(trial *t, fault which) {
    CHECK(attempt(check_trial, t)[0] == '\0');
    double expected = t->error;
    for (long turn = 0;; turn++) {
        countdown[which] = turn;
        const char *cause = attempt(check_trial, t);
        bool struck = countdown[which] < 0;
        countdown[which] = -1;
        CHECK(cause[0] ? strcmp(cause, CAUSES[which]) == 0 : fabs(t->error - expected) < 1e-10);
        if (!struck)
            return turn;
    }
}

void test_failures(void) {
    static const double classes[] = {1, 2, 1, 2, 1, 2, 1, 2};
    const shape shapes[] = {{3, {40, 3, 5}, REAL}, {2, {70, 2}, REAL}};
    long calls[FAULT_COUNT] = {0};
    for (int round = 0; round < 12; round++) {
        run samples = {0};
        trial t = {.sample = shapes[round / 6], .count = 8, .batch_count = 1 + (size_t)round % 4};
        t.as_bytes = round % 5 == 0;
        t.settings = default_settings(&METHODS[round % 3], &t.sample);
        t.settings.solver = round % 2 ? SOLVER_SVD : SOLVER_AUTO;
        t.settings.amount = 0.3;
        t.settings.most_sweeps = 1;
        if (t.settings.method->takes & TAKES_LABELS) {
            t.settings.classes = classes;
            t.settings.label_count = t.count;
            t.settings.class_count = 2;
        }
        make_samples(&samples, &t);
        for (fault which = 0; which < FAULT_COUNT; which++)
            calls[which] += fail_in_turn(&t, which);
        run_close(&samples);
    }
    for (fault which = 0; which < FAULT_COUNT; which++)
        CHECK(calls[which] > 0 ||
              which == THREAD); /* one processor, or Windows, starts no pthreads */
}
