#include <string.h>

#include "decomposition.h"

/* Replaces `values` by the answer, which has `count` values too. */
static void ask_cluster(run *r, const char *command, double *values, size_t count) {
    mxArray *in[] = {mxCreateString(command), make_row(values, count)}, *answer = NULL;
    call_helper(r, "mpstensor.internal.cluster", 2, (const mxArray *const *)in, 1, &answer);
    if (count > 0)
        memcpy(values, mxGetData(answer), count * sizeof *values);
    mxDestroyArray(answer);
    mxDestroyArray(in[1]);
    mxDestroyArray(in[0]);
}

static void sum_over_processes(run *r, double *values, size_t count) {
    ask_cluster(r, "sum", values, count);
}

void join_cluster(call *c) {
    double place[3] = {0, 0, 0};
    ask_cluster(&c->run, "join", place, 3);
    c->run.alone = place[2] == 0;
    c->run.process = (int)place[0];
    c->run.other_processes = (int)place[1] - 1;
    c->run.host.sum = sum_over_processes;
    c->distributed = true;
}

void leave_cluster(call *c) {
    ask_cluster(&c->run, "leave", NULL, 0);
    c->distributed = false;
}

shape agree_on_shape(run *r, const shape *mine) {
    enum { KIND_AT = 1 + MAX_ORDER, LENGTH };
    double packed[LENGTH] = {mine->order, [KIND_AT] = mine->kind};
    for (int i = 0; i < mine->order; i++)
        packed[1 + i] = (double)mine->sizes[i];
    const double *all = run_gather(r, packed, LENGTH), *best = all;
    for (size_t p = 1; p < (size_t)run_processes(r); p++)
        if (all[p * LENGTH] > best[0])
            best = all + p * LENGTH;
    shape agreed = {.order = (int)best[0]};
    for (int i = 0; i < agreed.order; i++)
        agreed.sizes[i] = (size_t)best[1 + i];
    for (size_t p = 0; p < (size_t)run_processes(r); p++)
        if (all[p * LENGTH + KIND_AT] == COMPLEX)
            agreed.kind = COMPLEX;
    return agreed;
}

static void agree_on(run *r, const char *what, const double *mine, size_t count) {
    double *all = run_gather(r, mine, count);
    for (size_t e = count; e < count * (size_t)run_processes(r); e++)
        if (all[e] != all[e % count])
            run_fail(r, "processesDiffer", "processes 0 and %zu differ in %s; all must be alike",
                     e / count, what);
    run_free(r, all);
}

static void agree_on_sizes(run *r, const char *what, const size_t *sizes) {
    double packed[MAX_ORDER];
    for (int i = 0; i < MAX_ORDER; i++)
        packed[i] = (double)sizes[i];
    agree_on(r, what, packed, MAX_ORDER);
}

void agree_on_settings(call *c, const settings *o, bool labelled) {
    run *r = &c->run;
    double order[1 + MAX_ORDER] = {o->order.left_count};
    for (int i = 0; i < MAX_ORDER; i++)
        order[1 + i] = o->order.modes[i];
    agree_on(r, "the method", (double[]){(double)(o->method - METHODS)}, 1);
    agree_on(r, "the threshold, 'Tolerance' or 'Ranks'", (double[]){o->criterion, o->amount}, 2);
    agree_on_sizes(r, "'Ranks' or 'MaxRank'", o->ranks);
    agree_on_sizes(r, "'CoreSize'", o->core);
    agree_on(r, "'Center'", (double[]){o->centred}, 1);
    agree_on(r, "'Solver'", (double[]){o->solver}, 1);
    agree_on(r, "'MaxIter' or 'Convergence'", (double[]){o->most_sweeps, o->convergence}, 2);
    agree_on(r, "'Left' or 'Right'", order, 1 + MAX_ORDER);
    agree_on(r, "whether they have 'Labels'", (double[]){labelled}, 1);
}
