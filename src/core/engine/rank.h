/* How many singular values a bond or mode keeps. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    BY_SUM,     /* the fewest values whose sum reaches `amount` of the whole: the paper's rule */
    BY_SQUARES, /* the same with their squares: MPCA's rule */
    BY_ERROR,   /* the fewest that discard at most `amount` of the stream's energy */
    EXACTLY     /* `most` values, if there are that many */
} rank_criterion;

typedef struct {
    rank_criterion criterion;
    double amount;
    size_t most;
} rank_rule;

/* Singular values, largest first. Those below `noise` cannot be told from zero. */
typedef struct {
    double *values;
    size_t count;
    double noise;
    double rest; /* the sum of the squares of further values, if it is known without them */
} spectrum;

size_t choose_rank(const rank_rule *rule, const spectrum *s, double stream_energy);

/* The sum of the squares from value `first` on. */
double tail_energy(const spectrum *s, size_t first);
