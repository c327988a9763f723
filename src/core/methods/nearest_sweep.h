/* What nearest_exact.c offers the fast search of nearest.c, which it never calls. */
#ifndef NEAREST_SWEEP_H
#define NEAREST_SWEEP_H

#include "nearest.h"

enum {
    PANEL = 168,             /* rows: an odd number of cache lines, and whole bands of a kernel */
    MOST_QUERY_PANELS = 8,   /* that share one packing of a known panel */
    WORK_PER_LANE = 1 << 21, /* fewer multiplications do not repay a thread */
    WORK_PER_POLL = 1 << 30
};

typedef struct {
    const neighbour_search *search;
    double *origin, scale; /* bring the known rows into [-1, 1], so that products do not cancel */
    size_t panel_size, lane_size, lane_queries;
    double *buffers, *half_squares;
    size_t first_query, first_known, end_known;

    /* One neighbour more than is wanted shows how safe the last one's place is. */
    size_t listed;
    double *closeness, *rows; /* listed x queries */
} sweep;

/* Writes `count` rows of x, scaled to a length of 1, as a panel with contiguous columns. */
void pack_directions(size_t width, const double *x, size_t stride, size_t count,
                     double *restrict panel, double *restrict half_squares);

/* Writes the search's results from the sweep's, doing again each query that rounding could change.
 */
void settle_neighbours(run *r, const sweep *s, size_t lanes);

#endif
