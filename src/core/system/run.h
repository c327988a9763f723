/* One call into the core: its memory, its way to fail and its link to other processes.
 *
 * The run owns every allocation, so run_close is the only clean-up path, and the host may leave
 * from any of its hooks. Only the calling thread may use these functions. */
#pragma once

#include "blas_threads.h"
#include "compiler.h"
#include "machine.h"
#include "sizes.h"

typedef struct run run;

typedef struct {
    /* Must not return. `cause` is one word, for the error's identifier. */
    void (*raise)(run *, const char *cause, const char *message);
    /* Lets the user interrupt. May be NULL, like the hooks below. */
    void (*poll)(run *);
    void (*report)(run *, const char *line);
    /* Replaces the values by their sums over all processes. */
    void (*sum)(run *, double *values, size_t count);
} host_hooks;

struct run {
    host_hooks host;
    int process, other_processes;
    bool alone; /* no thread may be started, as under MPI_THREAD_SINGLE */
    struct allocation *allocations;
    double bytes_held;
};

void run_close(run *r);
_Noreturn void run_fail(run *r, const char *cause, const char *format, ...) PRINTF_LIKE(3);
void run_report(run *r, const char *format, ...) PRINTF_LIKE(2);
void run_poll(run *r);

/* The threads that this run may use. */
int run_threads(const run *r);

/* One round of work: run_lanes with BLAS held to one thread, even for one lane, and then a poll. */
void run_round(run *r, size_t lanes, void (*work)(const void *state, int lane), const void *state);

/* Lanes, each with a room of its own to work in. */
typedef struct {
    size_t lanes;
    void *rooms;
    size_t room_bytes;
} crew;

/* As many lanes as there are threads for, up to `most`. A room is so many doubles, all 0. */
crew make_crew(run *r, size_t most, size_t room_size);

/* Rounds of about `per_poll` items a lane. An item goes to whichever lane is free, so its result
 * must not depend on what that lane did before. */
typedef void item_work(const void *state, size_t item, void *room);
void run_items(run *r, crew c, size_t count, size_t per_poll, item_work *work, const void *state);

/* Fails unless the process could hold this much more. */
void run_require_memory(run *r, double bytes);

/* Memory is aligned to a cache line. Only run_try_allocate returns NULL. */
void *run_try_allocate(run *r, size_t count, size_t item_size);
void *run_allocate(run *r, size_t count, size_t item_size);
double *run_doubles(run *r, size_t rows, size_t columns);
double *run_zeros(run *r, size_t rows, size_t columns);
void run_free(run *r, void *memory);
/* Frees this memory and all that was allocated after it. */
void run_free_from(run *r, void *memory);

/* Every process must make these calls, in the same order. */
static inline int run_processes(const run *r) { return r->other_processes + 1; }
void run_sum(run *r, double *values, size_t count);
void run_broadcast(run *r, int from, double *values, size_t count);
/* Returns count x processes values. */
double *run_gather(run *r, const double *values, size_t count);
