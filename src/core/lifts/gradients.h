/* How strongly an image's edges run in each direction, cell by cell. */
#pragma once

#include "lift.h"
#include "pooling.h"

enum { ORIENTATIONS = 8 };

/* Samples are height x width x planes. */
typedef struct {
    lift base;
    pooling cells;
    size_t planes;
    size_t groups; /* each group of planes has orientations of its own */
    pooling blur;  /* if it has windows, magnitudes are divided by their blur plus `floor` */
    double floor;
    double shade; /* if above 0, the pooled planes follow the orientations, times this */
} gradient_lift;

/* Fills in `base`, but for how samples are read. */
void plan_gradients(gradient_lift *g);
