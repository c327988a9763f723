/* How often random convolutions of a sequence pass some thresholds, in each part of it; or how
 * often each answers most and least among its rivals. */
#pragma once

#include "lift.h"

enum { TAPS = 9 };

/* Samples are base.channels x length, and zero beyond both ends. A kernel is a sum of strands,
 * each of which is TAPS weights on one channel. */
typedef struct {
    lift base;
    size_t length, parts;
    size_t kernels;
    const size_t *dilations, *strand_counts; /* for each kernel */
    const size_t *strand_channels;           /* for each strand, from 0 */
    const double *taps;                      /* TAPS x strands */
    size_t rivals; /* if over 1, so many kernels in a row contest each step, and thresholds are
                      unused */
    size_t levels;
    const double *thresholds;     /* levels x kernels */
    const double *means, *scales; /* each result is given as (x - mean) scale */
    size_t margin;                /* the zeros that the widest kernel needs */
} convolution_lift;

/* Fills in `margin` and `base`, but for how samples are read. */
void plan_convolutions(convolution_lift *c);
