/* The one operation that MPS, HOOI and MPCA are made of: truncated SVDs of unfoldings. */
#pragma once

#include "solve.h"

typedef struct {
    unfolding u;
    rank_rule rule;
} basis_request;

/* Finds a basis for each unfolding of the chain's output, as a rule in one pass, which keeps the
 * samples after `keep` steps. The first call on a stream must have an empty chain. */
void find_bases(run *r, stream *s, const chain *c, int keep, solver how,
                const basis_request *requests, int count, basis *bases);

/* A small matrix with the Gram matrix of an unfolding, in the stream's scale. */
typedef struct {
    dense columns;
    double relative_noise; /* for a rank that is chosen by that criterion */
} unfolding_root;

unfolding_root find_root(run *r, stream *s, const chain *c, int keep, solver how,
                         const unfolding *u, rank_criterion criterion);
