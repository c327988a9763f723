/* One training on random samples, checked from end to end. */
#pragma once

#include "harness.h"

typedef struct {
    shape sample;
    size_t count, batch_count; /* with one batch, the samples are an array */
    bool as_bytes;
    settings settings;
    double error; /* what the model reports */

    double *values;
    uint8_t *bytes;
} trial;

/* Work for `attempt`, on a trial whose samples have been made. */
void make_samples(run *r, trial *t);
void check_trial(run *r, void *state);
