/* Smaller ranks for a train, within a relative error (Oseledets, 2011). */
#pragma once

#include "engine/rank.h"
#include "tensor_train.h"

typedef struct {
    tensor_train train;
    spectrum *spectra; /* of each bond, as shares of the norm; all are there at a tolerance of 0 */
    double relative_error;
} rounded_train;

/* `most` has a cap for each bond, which may force an error above the tolerance. What rounding
 * errors alone have left of terms that cancel is dropped whatever the tolerance. */
rounded_train round_train(run *r, const tensor_train *t, double tolerance, const size_t *most);

/* Found by QR, so that it is right also for the difference of nearly equal trains. */
scaled_number train_norm(run *r, const tensor_train *t);
