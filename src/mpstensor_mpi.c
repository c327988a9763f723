/* The package's one link to MPI, kept apart so that the other MEX files neither need nor load it.
 *
 *   place = mpstensor_mpi ('place')       [rank, number of processes, whether threads may run]
 *   place = mpstensor_mpi ('join')        the same; starts a distributed call
 *   sums = mpstensor_mpi ('sum', values)
 *   mpstensor_mpi ('fail', cause, message)
 *   mpstensor_mpi ('leave')
 *
 * Every exchange begins with a roll call, which a process that has failed or is exiting answers
 * too. So the others hear of it wherever they are, and nobody waits for ever. */
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>

#include "gateway/gateway.h"

typedef struct {
    char cause[64], message[2048];
} failure;

typedef enum { WORKING, FAILED, EXITING } condition;

static MPI_Comm world;
static int rank, processes;
static int depth; /* of distributed calls within each other */
static bool allows_threads;

/* Returns whether all are working on sums of one length; if not, `news` says why. */
static bool roll_call(condition mine, size_t length, failure *news, bool *all_exiting) {
    /* One maximum finds the lowest rank in trouble, anyone not exiting, and both extreme lengths.
     */
    long long answers[] = {mine == WORKING ? 0 : processes - rank, mine != EXITING,
                           (long long)length, -(long long)length};
    MPI_Allreduce(MPI_IN_PLACE, answers, 4, MPI_LONG_LONG, MPI_MAX, world);
    *all_exiting = answers[1] == 0;
    if (answers[0] > 0)
        MPI_Bcast(news, sizeof *news, MPI_CHAR, processes - (int)answers[0], world);
    else
        *news = (failure){"processesDiffer", "the processes are not making the same call"};
    return answers[0] == 0 && answers[2] == -answers[3];
}

static void announce(condition mine, const char *cause, const char *message, bool *all_exiting) {
    failure news;
    snprintf(news.cause, sizeof news.cause, "%s", cause);
    snprintf(news.message, sizeof news.message, "on process %d, %s", rank, message);
    roll_call(mine, 0, &news, all_exiting);
}

static void finish(void) {
    int finished = 0;
    MPI_Finalized(&finished);
    if (finished)
        return;
    for (bool all_exiting = false; !all_exiting;)
        announce(EXITING, "processExited", "the script has ended", &all_exiting);
    MPI_Finalize();
}

static void start(void) {
    int started = 0, provided = 0;
    if (processes > 0)
        return;
    MPI_Initialized(&started);
    if (!started)
        MPI_Init_thread(NULL, NULL, MPI_THREAD_FUNNELED, &provided);
    MPI_Query_thread(&provided);
    allows_threads = provided >= MPI_THREAD_FUNNELED;
    MPI_Comm_dup(MPI_COMM_WORLD, &world);
    MPI_Comm_rank(world, &rank);
    MPI_Comm_size(world, &processes);
    mexLock(); /* MPI cannot be started twice, so `clear all` must leave this file loaded */
    if (!started)
        atexit(finish);
}

static void meet(size_t length) {
    failure news;
    bool all_exiting = false;
    if (roll_call(WORKING, length, &news, &all_exiting))
        return;
    char identifier[80];
    snprintf(identifier, sizeof identifier, "mpstensor:%s", news.cause);
    depth = 0;
    host_raise(identifier, news.message);
}

/* MPI_Allreduce may round differently on each process; one sum, handed round, cannot. */
static mxArray *sum(const mxArray *values) {
    enum { PIECE = 1 << 24 };
    size_t length = mxGetNumberOfElements(values);
    meet(length);
    mxArray *sums = mxCreateDoubleMatrix((mwSize)mxGetM(values), (mwSize)mxGetN(values), mxREAL);
    const double *in = mxGetData(values);
    double *out = mxGetData(sums);
    for (size_t at = 0; at < length; at += PIECE) {
        int count = (int)smaller(PIECE, length - at);
        MPI_Reduce(in + at, out + at, count, MPI_DOUBLE, MPI_SUM, 0, world);
        MPI_Bcast(out + at, count, MPI_DOUBLE, 0, world);
    }
    return sums;
}

static bool is_command(int nrhs, const mxArray *prhs[], const char *name, int least_inputs) {
    return nrhs >= least_inputs && is_text(prhs[0], name);
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    bool all_exiting = false;
    if (nlhs <= 1 && (is_command(nrhs, prhs, "place", 1) || is_command(nrhs, prhs, "join", 1))) {
        start();
        depth += is_command(nrhs, prhs, "join", 1);
        plhs[0] = make_row((double[]){rank, processes, allows_threads}, 3);
    } else if (depth > 0 && is_command(nrhs, prhs, "sum", 2) && is_real_doubles(prhs[1])) {
        plhs[0] = sum(prhs[1]);
    } else if (depth > 0 && is_command(nrhs, prhs, "leave", 1)) {
        meet(0);
        depth--;
        plhs[0] = make_row(NULL, 0);
    } else if (is_command(nrhs, prhs, "fail", 3) && mxIsChar(prhs[1]) && mxIsChar(prhs[2])) {
        if (depth > 0)
            announce(FAILED, mxArrayToString(prhs[1]), mxArrayToString(prhs[2]), &all_exiting);
        depth = 0;
    } else {
        host_raise("mpstensor:usage", "this function is internal; see help tensor_mpi");
    }
}
