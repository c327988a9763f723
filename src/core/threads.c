#define _GNU_SOURCE /* NOLINT: processor affinity */
#include "threads.h"

#if (defined(__unix__) || defined(__APPLE__)) && !defined(NO_THREADS)

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_THREADS = 64 };

typedef struct {
    void (*work)(const void *, int);
    const void *state;
    int lanes;
    atomic_int next;
} team;

static long processor_count(void) {
#ifdef __GLIBC__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return sysconf(_SC_NPROCESSORS_ONLN);
}

int thread_count(void) {
    const char *setting = getenv("OMP_NUM_THREADS");
    long count = processor_count(), asked = setting ? strtol(setting, NULL, 10) : 0;
    if (asked > 0 && asked < count)
        count = asked;
    return count < 1 ? 1 : count > MOST_THREADS ? MOST_THREADS : (int)count;
}

/* Lanes are claimed, not dealt, so the caller does those of a thread that is late or missing. */
static void *claim_lanes(void *shared) {
    team *t = shared;
    for (int lane = atomic_fetch_add(&t->next, 1); lane < t->lanes;
         lane = atomic_fetch_add(&t->next, 1))
        t->work(t->state, lane);
    return NULL;
}

/* Idle BLAS threads poll, so the other processors look busy and a new thread would often be put
 * beside its parent. */
static void keep_off_this_processor(pthread_attr_t *attributes) {
#ifdef __GLIBC__
    cpu_set_t allowed;
    int here = sched_getcpu();
    if (here < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0)
        return;
    CPU_CLR((size_t)here, &allowed);
    if (CPU_COUNT(&allowed) > 0)
        pthread_attr_setaffinity_np(attributes, sizeof allowed, &allowed);
#else
    (void)attributes;
#endif
}

void run_lanes(int lanes, void (*work)(const void *, int), const void *state) {
    team t = {.work = work, .state = state, .lanes = lanes};
    pthread_t helpers[MOST_THREADS];
    pthread_attr_t attributes;
    int started = 0;
    if (lanes > 1 && pthread_attr_init(&attributes) == 0) {
        keep_off_this_processor(&attributes);
        while (started < lanes - 1 && started < MOST_THREADS &&
               pthread_create(&helpers[started], &attributes, claim_lanes, &t) == 0)
            started++;
        pthread_attr_destroy(&attributes);
    }
    claim_lanes(&t);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
}

#else

int thread_count(void) { return 1; }

void run_lanes(int lanes, void (*work)(const void *, int), const void *state) {
    for (int lane = 0; lane < lanes; lane++)
        work(state, lane);
}

#endif
