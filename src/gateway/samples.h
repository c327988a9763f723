/* An argument that holds samples: an array, a tensor_source whose batches .m code reads, or
 * what load_tensors returns. Each becomes a source for the core here. */
#ifndef SAMPLES_H
#define SAMPLES_H

#include "array.h"

typedef struct {
    const mxArray *value;
    const char *name;
    int sample_dim;
    shape sample; /* what the argument itself suggests; its order is 0 if it does not say */
    batch current;

    /* The rest serves a tensor_source. */
    size_t batch_count, current_index;
    double memory;
    mxArray *peeked;      /* the first batches, which were read to find their shape */
    mxArray *first;       /* or the first alone, read to find its class */
    mxArray *held, *copy; /* what `current` points into */
    struct fingerprint *fingerprints;
    char *batch_name;
    int pass;
    double next_report;
} samples;

/* With `find_shape`, sets `sample`. */
samples open_samples(run *r, const mxArray *value, const char *name, int sample_dim,
                     bool find_shape);

/* The same for a trainer's X. Of what load_tensors returns, it takes the training part. */
samples open_training_samples(run *r, const mxArray *value, int sample_dim, bool find_shape);

/* That of the array, or of the source's first batch. */
number_kind kind_of_samples(run *r, samples *s);

/* The samples as a source for the core. Whatever has another shape is an error, and so are
 * complex samples for a real shape. */
source as_source(run *r, samples *s, const shape *sample);

#endif
