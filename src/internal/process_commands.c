/* Commands that act on the process: BLAS held to one thread, and a child that may crash. */
#define _XOPEN_SOURCE 700 /* NOLINT: setitimer */
#include <signal.h>
#include <stdlib.h>
#ifndef _WIN32
#include <sys/resource.h>
#include <sys/time.h>
#endif

#include "internal.h"
#include "system/blas_threads.h"

void alone_command(call *c) {
    phrase name = read_text(c->inputs[0]);
    if (!name.text[0])
        run_fail(&c->run, "usage", "the first argument must name a function");

    /* An error in the function passes through here, and ends the hold on its way. */
    ON_EXIT(release_blas) blas_hold hold = hold_blas(true);
    (void)hold; /* Clang does not count a clean-up as a use. */
    mexCallMATLAB(c->output_count > 1 ? 2 : 1, c->outputs, c->input_count - 1,
                  (mxArray **)c->inputs + 1, name.text);
}

/* Octave's own handlers save the workspace, and wait for ever if the heap is damaged. */
static void leave(int cause) { _Exit(cause); }

void confine_command(call *c) {
    double seconds = number_in(c->inputs[0]);
    if (!are_whole(&seconds, 1, 1, 1e9))
        run_fail(&c->run, "usage", "the seconds must be a whole number, and at least 1");

    const int causes[] = {SIGABRT, SIGFPE, SIGILL, SIGINT, SIGSEGV, SIGTERM};
    for (size_t i = 0; i < sizeof causes / sizeof *causes; i++)
        (void)signal(causes[i], leave);
#ifndef _WIN32
    (void)signal(SIGBUS, leave);
    (void)signal(SIGHUP, leave);
    (void)signal(SIGPROF, leave);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = (time_t)seconds}, NULL);
#endif
}
