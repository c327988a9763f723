/* Where samples come from: one array, or batches that are read in turn. */
#pragma once

#include "block.h"
#include "system/run.h"
#include "system/sizes.h"

/* The array is inner x count x (sample size / inner); `inner` is 0 when samples come last. */
typedef struct {
    const void *data;
    element_type type;
    size_t count, inner;
} batch;

typedef struct source source;
struct source {
    shape sample;
    size_t batch_count;
    /* The batch stays valid until the next read. Every pass must find the same batches. */
    batch (*read)(run *, const source *, size_t index);
    /* Names a batch in an error. NULL for a source that is one array, which is cheap to reread. */
    const char *(*name)(run *, const source *, size_t index);
    void *state;
    size_t known_count; /* samples that are certainly there */
    bool counted;       /* whether those are all */
    double memory;      /* bytes that shrunken samples may take */
};

source array_source(const shape *sample, batch *array);

/* Consecutive samples of a batch. If it has them scattered, they are collected in `staging`. */
block batch_samples(const batch *b, size_t size, size_t first, size_t count, void *staging);

/* Reads sample k of a batch as doubles. */
void read_batch_sample(run *r, const batch *b, size_t size, size_t k, double *out);

/* Reads every sample slowly. Fails at the first NaN or Inf; else returns max |x - mean|. */
double survey(run *r, const source *from, const double *mean);
