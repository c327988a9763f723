/* A few leading singular vectors of a large unfolding, by a block Krylov method. */
#ifndef KRYLOV_H
#define KRYLOV_H

#include "basis.h"

/* Whether the request has a cap far enough below the unfolding's sizes for the method to apply,
 * and whether it should then be faster than a Gram matrix. The stream must have been tallied. */
bool krylov_applies(const stream *s, const basis_request *request);
bool krylov_pays(const stream *s, const chain *c, const basis_request *request);

/* The spectrum found has only the values that are kept. Returns false, and no basis, if the
 * residual stays large, or the rule needs values beyond the cap. With `last_resort` it tries for
 * longer, and accepts values that are lost in rounding. */
bool find_by_krylov(run *r, stream *s, const chain *c, int keep, const basis_request *request,
                    bool last_resort, basis *out);

/* The same for a rule BY_ERROR. Returns false if no rank that would pay is enough. */
bool find_within_bound(run *r, stream *s, const chain *c, int keep, const basis_request *request,
                       basis *out);

/* Where the rows are too few for that method, their Gram matrix in single precision may meet the
 * same bound in one pass. The spectrum is likewise cut, and the result false if it does not. */
bool float_gram_pays(const stream *s, const basis_request *request);
bool find_by_float_gram(run *r, stream *s, const chain *c, int keep, const basis_request *request,
                        basis *out);

#endif
