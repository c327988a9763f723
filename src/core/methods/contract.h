/* Products of samples with a matrix along each mode, or with rank-one tensors. */
#pragma once

#include "engine/collect.h"

/* For each mode a matrix of old size x new size, or NULL to leave the mode open. At least one mode
 * must have one. */
typedef struct {
    shape output;
    double *factors[MAX_ORDER];
    double *mean; /* subtracted first; may be NULL */
} mode_products;

void multiply_modes(run *r, const mode_products *with, const source *samples,
                    const destination *results);

/* Column p of every matrix makes one rank-one tensor. Each result is those x the open modes. */
void contract(run *r, const mode_products *with, const source *samples, const destination *results);
