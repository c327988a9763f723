/* The queries whose neighbours the fast search leaves in doubt, by plain differences. */
#include <float.h>
#include <math.h>

#include "nearest_sweep.h"
#include "system/sizes.h"

/* Writes a query's result, and says whether rounding cannot have changed it. The neighbours lie
 * within the last one's distance of the query, which bounds the terms that cancelled. */
static bool accept_closeness(run *r, const sweep *s, size_t query) {
    const neighbour_search *q = s->search;
    const double *closeness = s->closeness + query * s->listed;
    double half_square = s->half_squares[query];
    for (size_t i = 0; i < q->k; i++) {
        if (!isfinite(closeness[i]))
            run_fail(r, "overflow", "the features are too far from the training ones to compare");
        q->rows[i + query * q->k] = s->rows[i + query * s->listed];
        q->distances[i + query * q->k] = sqrt(fmax(half_square - closeness[i], 0));
    }

    double terms = half_square + fabs(half_square - closeness[s->listed - 1]);
    double rounding = 16 * DBL_EPSILON * (double)(q->known.columns + 8) * terms;
    for (size_t i = 1; i < s->listed; i++)
        if (!(closeness[i - 1] - closeness[i] > rounding))
            return false;
    return true;
}

static bool comes_before(const neighbour_search *q, double square, size_t row, size_t place) {
    double other = q->distances[place];
    return square < other ||
           (square == other && q->keys && q->keys[row] < q->keys[(size_t)q->rows[place] - 1]);
}

/* Until the end, `distances` holds their squares. */
static void offer_row(const neighbour_search *q, size_t query, size_t row, double square) {
    size_t first = query * q->k, at = first + smaller(row, q->k);
    for (; at > first && comes_before(q, square, row, at - 1); at--)
        if (at < first + q->k) {
            q->distances[at] = q->distances[at - 1];
            q->rows[at] = q->rows[at - 1];
        }
    if (at < first + q->k) {
        q->distances[at] = square;
        q->rows[at] = (double)(row + 1);
    }
}

ANY_VECTOR_WIDTH static void add_squares(const double *restrict column, size_t count, double x,
                                         double *restrict squares) {
    for (size_t i = 0; i < count; i++)
        squares[i] += (column[i] - x) * (column[i] - x);
}

/* A row of zeros stays so, which puts it at a right angle to all others. */
ANY_VECTOR_WIDTH static void find_directions(size_t width, const double *x, size_t stride,
                                             size_t count, double *restrict panel,
                                             double *restrict half_squares) {
    double scales[PANEL], squares[PANEL] = {0};
    for (size_t i = 0; i < count; i++)
        scales[i] = DBL_MIN;
    for (size_t j = 0; j < width; j++)
        for (size_t i = 0; i < count; i++)
            scales[i] = fabs(x[i + j * stride]) > scales[i] ? fabs(x[i + j * stride]) : scales[i];
    for (size_t i = 0; i < count; i++)
        scales[i] = 1 / scales[i];
    for (size_t j = 0; j < width; j++)
        for (size_t i = 0; i < count; i++) {
            panel[i + j * count] = x[i + j * stride] * scales[i];
            squares[i] += panel[i + j * count] * panel[i + j * count];
        }
    for (size_t i = 0; i < count; i++) {
        scales[i] = squares[i] > 0 ? 1 / sqrt(squares[i]) : 0;
        half_squares[i] = 0.5;
    }
    for (size_t j = 0; j < width; j++)
        for (size_t i = 0; i < count; i++)
            panel[i + j * count] *= scales[i];
}

void pack_directions(size_t width, const double *x, size_t stride, size_t count,
                     double *restrict panel, double *restrict half_squares) {
    find_directions(width, x, stride, count, panel, half_squares);
}

/* Rows as they are compared here: directions, or else scaled but not moved, which would round. */
static void pack_exactly(const sweep *s, const matrix *from, size_t first, size_t count,
                         double *panel) {
    const double *x = (const double *)from->data + first;
    double unused[PANEL];
    if (s->search->by_angle) {
        pack_directions(from->columns, x, from->stride, count, panel, unused);
        return;
    }
    for (size_t j = 0; j < from->columns; j++)
        for (size_t i = 0; i < count; i++)
            panel[i + j * count] = x[i + j * from->stride] * s->scale;
}

static bool is_blank(const double *x, size_t length, size_t step) {
    for (size_t j = 0; j < length; j++)
        if (x[j * step] != 0)
            return false;
    return true;
}

typedef struct {
    const sweep *sweep;
    const size_t *queries;
    size_t count, lanes;
} doubts;

static void redo_share(const void *state, int lane) {
    const doubts *all = state;
    const sweep *s = all->sweep;
    const neighbour_search *q = s->search;
    size_t width = q->known.columns, first = all->count * (size_t)lane / all->lanes;
    size_t count = all->count * (size_t)(lane + 1) / all->lanes - first;
    double *squares = s->buffers + (size_t)lane * s->lane_size;
    double *known = squares + (size_t)PANEL * PANEL, *queries = known + s->panel_size;

    for (size_t d = 0; d < count; d++)
        pack_exactly(s, &q->queries, all->queries[first + d], 1, queries + d * width);
    for (size_t top = 0; top < q->known.rows && count > 0; top += PANEL) {
        size_t rows = smaller(PANEL, q->known.rows - top);
        pack_exactly(s, &q->known, top, rows, known);
        for (size_t d = 0; d < count; d++) {
            const double *query = queries + d * width;
            for (size_t i = 0; i < rows; i++)
                squares[i] = 0;
            for (size_t j = 0; j < width; j++)
                add_squares(known + j * rows, rows, query[j], squares);

            bool query_is_blank = q->by_angle && is_blank(query, width, 1);
            for (size_t i = 0; i < rows; i++) {
                bool is_square =
                    query_is_blank || (q->by_angle && is_blank(known + i, width, rows));
                offer_row(q, all->queries[first + d], top + i, is_square ? 1 : squares[i] / 2);
            }
        }
    }
}

void settle_neighbours(run *r, const sweep *s, size_t lanes) {
    const neighbour_search *q = s->search;
    size_t *doubtful = run_allocate(r, q->queries.rows, sizeof *doubtful), count = 0;
    for (size_t query = 0; query < q->queries.rows; query++)
        if (!accept_closeness(r, s, query))
            doubtful[count++] = query;

    size_t per_poll = WORK_PER_POLL / (q->known.rows * q->known.columns + 1) + 1;
    size_t step = lanes * smaller(s->lane_queries, per_poll);
    for (size_t first = 0; first < count; first += step) {
        doubts all = {s, doubtful + first, smaller(step, count - first), lanes};
        run_round(r, lanes, redo_share, &all);
    }
    for (size_t d = 0; d < count; d++)
        for (size_t e = doubtful[d] * q->k; e < (doubtful[d] + 1) * q->k; e++)
            q->distances[e] = sqrt(q->distances[e]);
}
