/* The nearest row a to a query q has the largest closeness, a q' - a a' / 2. With a a' / 2 as one
 * more feature of a, and -1 of q, a matrix product gives the closeness of many pairs at once.
 *
 * That difference cancels. Where its rounding could change a query's neighbours or their order, as
 * it could in any tie, the query is done again by plain differences. */
#include "nearest.h"

#include <float.h>
#include <math.h>

#include "linalg/product.h"
#include "system/sizes.h"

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

static void find_frame(run *r, sweep *s) {
    const matrix *known = &s->search->known;
    double largest = 0;
    s->origin = run_doubles(r, known->columns, 1);
    for (size_t j = 0; j < known->columns; j++) {
        const double *x = (const double *)known->data + j * known->stride;
        double low = x[0], high = x[0], mean = 0, share = 1 / (double)known->rows;
        for (size_t i = 0; i < known->rows; i++) {
            low = x[i] < low ? x[i] : low;
            high = x[i] > high ? x[i] : high;
            mean += x[i] * share;
        }
        /* A coarse origin keeps whole numbers whole, so that their ties stay ties. */
        double spread = high / 2 - low / 2, grain = spread > 0 ? ldexp(1, ilogb(spread)) : 0;
        s->origin[j] = spread > 0 ? mean - remainder(mean, grain) : low;
        largest = fmax(largest, spread);
    }
    s->scale = largest > 0 ? ldexp(1, -(int)fmax(ilogb(largest) + 2, -1000)) : 1;
}

ANY_VECTOR_WIDTH static void pack_centred(const sweep *s, const double *x, size_t stride,
                                          size_t count, double *restrict panel,
                                          double *restrict half_squares) {
    for (size_t i = 0; i < count; i++)
        half_squares[i] = 0;
    for (size_t j = 0; j < s->search->known.columns; j++, x += stride, panel += count)
        for (size_t i = 0; i < count; i++) {
            panel[i] = (x[i] - s->origin[j]) * s->scale;
            half_squares[i] += panel[i] * panel[i] / 2;
        }
}

/* Writes `count` rows of x, scaled to a length of 1, as a panel with contiguous columns. A row of
 * zeros stays so, which puts it at a right angle to all others. */
ANY_VECTOR_WIDTH static void pack_directions(size_t width, const double *x, size_t stride,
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

static void pack(const sweep *s, const matrix *from, size_t first, size_t count, double *panel,
                 double *half_squares) {
    const double *x = (const double *)from->data + first;
    if (s->search->by_angle)
        pack_directions(from->columns, x, from->stride, count, panel, half_squares);
    else
        pack_centred(s, x, from->stride, count, panel, half_squares);
}

/* `best` holds the k largest values so far, in falling order. */
ANY_VECTOR_WIDTH static void keep_closest(const double *restrict closeness, size_t count,
                                          size_t first, size_t k, double *restrict best,
                                          double *restrict rows) {
    size_t closer = 0;
    for (size_t i = 0; i < count; i++)
        closer += closeness[i] > best[k - 1];
    for (size_t i = 0; closer > 0 && i < count; i++) {
        if (!(closeness[i] > best[k - 1]))
            continue;
        size_t at = k - 1;
        for (; at > 0 && closeness[i] > best[at - 1]; at--) {
            best[at] = best[at - 1];
            rows[at] = rows[at - 1];
        }
        best[at] = closeness[i];
        rows[at] = (double)(first + i + 1);
    }
}

static void sweep_lane(const void *state, int lane) {
    const sweep *s = state;
    const neighbour_search *q = s->search;
    size_t width = q->known.columns, first = s->first_query + (size_t)lane * s->lane_queries;
    size_t end = smaller(first + s->lane_queries, q->queries.rows);
    double *closeness = s->buffers + (size_t)lane * s->lane_size;
    double *known = closeness + (size_t)PANEL * PANEL, *queries = known + s->panel_size;

    for (size_t j = first; j < end && s->first_known == 0; j += PANEL) {
        size_t count = smaller(PANEL, end - j);
        double *panel = queries + (j - first) * (width + 1);
        pack(s, &q->queries, j, count, panel, s->half_squares + j);
        for (size_t e = 0; e < count; e++)
            panel[width * count + e] = -1;
    }
    for (size_t i = s->first_known; i < s->end_known && first < end; i += PANEL) {
        size_t rows = smaller(PANEL, s->end_known - i);
        pack(s, &q->known, i, rows, known, known + width * rows);
        for (size_t j = first; j < end; j += PANEL) {
            size_t count = smaller(PANEL, end - j);
            multiply(&(matrix){known, rows, width + 1, rows, false},
                     &(matrix){queries + (j - first) * (width + 1), width + 1, count, count, true},
                     closeness, (span){0});
            for (size_t e = 0; e < count; e++)
                keep_closest(closeness + e * rows, rows, i, s->listed,
                             s->closeness + (j + e) * s->listed, s->rows + (j + e) * s->listed);
        }
    }
}

/* ---- The queries that are left in doubt, by plain differences ---- */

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

static bool is_blank(const double *x, size_t length, size_t step) {
    for (size_t j = 0; j < length; j++)
        if (x[j * step] != 0)
            return false;
    return true;
}

typedef struct {
    const sweep *sweep;
    const size_t *queries;
    size_t count, group;
} doubts;

static void redo_group(const void *state, size_t group, void *room) {
    const doubts *all = state;
    const sweep *s = all->sweep;
    const neighbour_search *q = s->search;
    size_t width = q->known.columns, first = group * all->group;
    size_t count = smaller(all->group, all->count - first);
    double *squares = room, unused[PANEL];
    double *known = squares + (size_t)PANEL * PANEL, *queries = known + s->panel_size;

    for (size_t d = 0; d < count; d++)
        pack(s, &q->queries, all->queries[first + d], 1, queries + d * width, unused);
    for (size_t top = 0; top < q->known.rows; top += PANEL) {
        size_t rows = smaller(PANEL, q->known.rows - top);
        pack(s, &q->known, top, rows, known, unused);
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

/* Writes the search's results from the sweep's, doing again each query that rounding could change.
 */
static void settle_neighbours(run *r, sweep *s, size_t lanes) {
    const neighbour_search *q = s->search;
    size_t *doubtful = run_allocate(r, q->queries.rows, sizeof *doubtful), count = 0;
    for (size_t query = 0; query < q->queries.rows; query++)
        if (!accept_closeness(r, s, query))
            doubtful[count++] = query;

    /* From here on the rows are scaled but not moved, which would round. */
    s->origin = run_zeros(r, q->known.columns, 1);
    size_t per_poll = WORK_PER_POLL / (q->known.rows * q->known.columns + 1) + 1;
    size_t group = larger(smaller(smaller(s->lane_queries, per_poll), divide_up(count, lanes)), 1);
    crew hands = {lanes, s->buffers, s->lane_size * sizeof(double)};
    run_items(r, hands, divide_up(count, group), 1, redo_group,
              &(doubts){s, doubtful, count, group});
    for (size_t d = 0; d < count; d++)
        for (size_t e = doubtful[d] * q->k; e < (doubtful[d] + 1) * q->k; e++)
            q->distances[e] = sqrt(q->distances[e]);
}

void find_nearest(run *r, const neighbour_search *search) {
    size_t count = search->queries.rows, known = search->known.rows;
    size_t depth = search->known.columns + 1;
    if (count == 0)
        return;
    double work = (double)count * (double)known * (double)(depth + 16);
    size_t lanes = work > WORK_PER_LANE ? smaller((size_t)run_threads(r), count) : 1;
    size_t rounds = divide_up(count, lanes * PANEL * MOST_QUERY_PANELS);
    sweep s = {.search = search,
               .panel_size = round_up(smaller(PANEL, known) * depth + SLACK, 8),
               .lane_queries = divide_up(count, lanes * rounds),
               .half_squares = run_doubles(r, count, 1)};
    s.lane_size = round_up((size_t)PANEL * PANEL + s.panel_size + s.lane_queries * depth, 8);
    s.buffers = run_zeros(r, s.lane_size, lanes);
    if (!search->by_angle)
        find_frame(r, &s);
    s.listed = smaller(search->k + 1, known);
    s.closeness = run_doubles(r, s.listed, count);
    s.rows = run_zeros(r, s.listed, count);
    for (size_t e = 0; e < s.listed * count; e++)
        s.closeness[e] = -HUGE_VAL;

    size_t known_per_poll = round_up(WORK_PER_POLL / (s.lane_queries * (depth + 16)) + 1, PANEL);
    for (; s.first_query < count; s.first_query += lanes * s.lane_queries)
        for (s.first_known = 0; s.first_known < known; s.first_known = s.end_known) {
            s.end_known = smaller(s.first_known + known_per_poll, known);
            run_round(r, lanes, sweep_lane, &s);
        }
    settle_neighbours(r, &s, lanes);
}
