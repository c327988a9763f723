/* A lift maps each sample to a richer tensor. Lifting is one more visitor of a pass. */
#pragma once

#include "engine/collect.h"

/* The first member of each kind's own struct. */
typedef struct lift lift;
struct lift {
    shape output;
    size_t work_size; /* the doubles that `apply` needs */
    double cost;      /* its multiplications, roughly */

    /* Entry e of a sample is read as (x - offsets[e % channels]) * scales[e % channels]. */
    size_t channels;
    const double *offsets, *scales;

    /* Runs on any thread. */
    void (*apply)(const lift *, const double *sample, double *out, double *work);
};

/* `samples` must have been counted, as an array is. */
void lift_samples(run *r, const lift *how, const source *samples, const destination *to);
