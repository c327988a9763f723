/* Entries of a train. */
#ifndef LOOKUP_H
#define LOOKUP_H

#include "tensor_train.h"

/* `subscripts` is count x order, counted from 1, and checked here. */
void look_up(run *r, const tensor_train *t, const double *subscripts, size_t count, double *values);

#endif
