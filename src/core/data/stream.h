/* The samples as the algorithms see them: centred, scaled, and shrunken in memory when they fit. */
#pragma once

#include "source.h"

enum { LARGE_SAMPLE = 1 << 16 }; /* elements that repay several threads */

typedef struct {
    const source *source;
    size_t size; /* elements in a sample */
    int lanes;   /* threads, each with its own share of every sum */

    size_t count; /* samples here; only a lower bound until `counted` */
    bool counted;
    size_t total, earlier; /* samples of all processes, and of those before this one */

    bool centred, measured; /* `measured`: the rest of this group is known */
    double *mean;
    float *byte_mean;
    double scale;  /* a power of two that keeps squares in range */
    double energy; /* the sum of squares of all samples, centred and scaled */

    bool estimated; /* some basis came without its whole spectrum, so its error is not known */

    int kept_steps; /* `kept` holds the samples after this many steps of the chain in use */
    double *kept;
    size_t kept_capacity;
} stream;

static inline number_kind stream_kind(const stream *s) { return s->source->sample.kind; }

stream stream_open(const run *r, const source *from, bool centred);
stream stream_of_doubles(run *r, const shape *each, double *values, size_t count); /* uncentred */

/* Chooses the number of lanes for work on `size` elements a sample. */
void stream_share_work(const run *r, stream *s, size_t size);

/* Sets `total` and `earlier` from the counts so far. Returns whether they are final. */
bool stream_tally(run *r, stream *s);

/* Counts the samples, which takes a pass if none has been made. */
void stream_count(run *r, stream *s);

/* Whether there is room to keep samples of this size. */
bool stream_can_keep(const stream *s, size_t size);

/* Must be called before a pass whose chain does not begin with the kept steps. */
static inline void stream_forget(stream *s) { s->kept_steps = 0; }
