/* One MPS for the samples that an old model stands for, and for any new ones. */
#pragma once

#include "training.h"

enum { MOST_PARTS = 3 };

typedef struct {
    stream stream; /* measured */
    chain chain;   /* receives the steps that lead to the merged model's cores */
} merged_part;

typedef struct {
    const model *old;
    merged_part parts[MOST_PARTS]; /* the first holds the old model's cores, and the rest samples */
    int count;
    dense mixers[2]; /* receives the overlap of the new bond with the old, on the left and right */
    model merged;    /* receives factors, ranks and spectra; its `centred_norm` must be there */
} merging;

/* Returns a bound on what is lost here, and the settings' tolerance is for that loss. Both are
 * shares of the merged model's norm. */
double merge_parts(run *r, merging *job, const settings *o);
