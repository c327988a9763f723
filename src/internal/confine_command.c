/* Makes this process one that may crash or spin without harm. It is for a child of Octave. */
#define _XOPEN_SOURCE 700 /* NOLINT: setitimer */
#include <signal.h>
#include <stdlib.h>
#ifndef _WIN32
#include <sys/resource.h>
#include <sys/time.h>
#endif

#include "internal.h"

/* Octave's own handlers save the workspace, and wait for ever if the heap is damaged. */
static void leave(int cause) { _Exit(cause); }

void confine_command(call *c) {
    check_counts(c, 1, 1, 0, "mpstensor_core ('confine', seconds)");
    double seconds;
    if (read_numbers(c->inputs[0], &seconds, 1) != 1 || !are_whole(&seconds, 1, 1, 1e9))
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
