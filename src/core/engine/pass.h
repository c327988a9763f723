/* One threaded pass over a stream: each block goes through a chain, then to a visitor. */
#pragma once

#include "chain.h"
#include "data/stream.h"

/* A block on its way. `input` is what the source holds, unless the stream has kept steps. */
typedef struct {
    int lane;
    block input, output;
    scratch work;
    double *sums; /* the lane's own */
} visit;

typedef struct {
    /* Runs on any thread: it must not use the run, and must write only to its lane's sums. */
    void (*take)(void *state, const visit *);
    /* The doubles that `take` needs in each scratch buffer. May be NULL, like `expect`. */
    size_t (*scratch_size)(const void *state, size_t samples);
    /* Runs on the calling thread, before any of the first `count` samples are taken. */
    void (*expect)(run *, void *state, size_t count);
    void *state;
    int lanes;
    size_t sum_count;     /* of each lane; they start at 0 */
    size_t least_scratch; /* in place of `scratch_size`, if the samples do not matter */
    bool takes_tiles;     /* whether it reads by tiles alone, so that lanes can share a block */
    size_t sample_cost;   /* multiplications that `take` makes beyond a Gram matrix of `busiest` */
    size_t least_samples; /* that `take` would like in a block */
    unfolding busiest;    /* what `take` works on, if anything, for the choice of block size */
} visitor;

/* Walks the stream through the chain, and keeps the samples after `keep` steps if that is more
 * than it has kept. Lanes get fixed shares, so a run repeats to the bit. Returns the visitor's sums
 * over this process, or NULL if it has none. */
double *run_pass(run *r, stream *s, const chain *c, int keep, const visitor *v);

/* Adds the lanes' arrays, which lie lane_stride(length) apart, into the first one. */
void add_lanes(double *sums, size_t length, int lanes);

/* A stride at which lanes share no cache line. */
static inline size_t lane_stride(size_t length) { return round_up(length, 16); }
