/* Products of samples with rank-one tensors: one vector for each mode, or for some of them. */
#ifndef CONTRACT_H
#define CONTRACT_H

#include "engine/collect.h"

typedef struct {
    size_t count;                     /* of rank-one tensors */
    const double *vectors[MAX_ORDER]; /* a mode's size x count; NULL leaves the mode open */
    double *mean;                     /* subtracted first; may be NULL */
} contraction;

/* Each result is count x the open modes. At least one mode must have vectors. */
void contract(run *r, const contraction *with, const source *samples, const destination *results);

/* A matrix of old size x new size for each mode, or NULL to leave the mode as it is. */
typedef struct {
    shape output;
    double *factors[MAX_ORDER];
} mode_products;

void multiply_modes(run *r, const mode_products *with, const source *samples,
                    const destination *results);

#endif
