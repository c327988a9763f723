/* The first pass, which finds a stream's count, mean, scale and energy along with Gram matrices. */
#pragma once

#include "scatter.h"

/* `grams` are unfoldings of the whole samples; there may be none. They must have no values yet. */
void measure_stream(run *r, stream *s, scatter *grams, int count);

/* Any sum over the samples that is quadratic in them can be found in that same pass. */
typedef struct {
    /* Makes the pass, perhaps not for the first time, and finds the samples' energy. If they are
     * centred, it returns their sum, which the state owns. */
    double *(*gather)(run *, stream *, void *state, double *energy);
    /* Takes one sample's term out, and returns the energy that is left. */
    double (*subtract)(run *, const stream *, void *state, double *sample);
    void *state;
} measuring;

void measure_by(run *r, stream *s, const measuring *how);
