/* The sum over all entries of conj(a) b. */
#ifndef INNER_PRODUCT_H
#define INNER_PRODUCT_H

#include "tensor_train.h"

/* The trains must be of one kind, with the same sizes. */
scaled_number inner_product(run *r, const tensor_train *a, const tensor_train *b);

#endif
