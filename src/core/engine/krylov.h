/* A few leading singular vectors of a large unfolding, by a block Krylov method. */
#pragma once

#include "basis.h"

/* Whether the request has a cap far enough below the unfolding's sizes for the method to apply,
 * and whether it should then be faster than a Gram matrix. The stream must have been tallied. */
bool krylov_applies(const stream *s, const basis_request *request);
bool krylov_pays(const stream *s, const chain *c, const basis_request *request);

/* The spectrum found has only the values that are kept. It gives up if the
 * residual stays large, or the rule needs values beyond the cap. With `last_resort` it tries for
 * longer, and accepts values that are lost in rounding. */
basis find_by_krylov(run *r, stream *s, const chain *c, int keep, const basis_request *request,
                     bool last_resort);

/* The same for a rule BY_ERROR. It gives up if no rank that would pay is enough. */
basis find_within_bound(run *r, stream *s, const chain *c, int keep, const basis_request *request);

/* Where the rows are too few for that method, their Gram matrix in single precision may meet the
 * same bound in one pass. The spectrum is likewise cut, and it gives up if it does not. */
bool float_gram_pays(const stream *s, const basis_request *request);
basis find_by_float_gram(run *r, stream *s, const chain *c, int keep, const basis_request *request);
