/* One MPS for the samples that several stand for, found from their factors and cores alone. */
#ifndef MERGE_H
#define MERGE_H

#include "training.h"

enum { MOST_PARTS = 3 };

/* A model with the cores of its samples. All parts have one order of modes. */
typedef struct {
    const model *model;
    stream cores;    /* not centred */
    chain chain;     /* receives two steps, which take these cores to the merged model's */
    dense mixers[2]; /* receives their matrices, left and right: new bond x old */
} model_part;

/* Sets the factors, ranks and spectra of `merged`, whose `centred_norm` must be there. The
 * settings' tolerance is for what is lost here, and that is returned: both as shares of that norm.
 */
double merge_models(run *r, model_part *parts, int count, const settings *o, model *merged);

#endif
