/* The nearest row a to a query q has the largest closeness, a q' - a a' / 2. With a a' / 2 as one
 * more feature of a, and -1 of q, a matrix product gives the closeness of many pairs at once.
 *
 * That difference cancels. Where its rounding could change a query's neighbours or their order, as
 * it could in any tie, the query is done again by plain differences. */
#include "nearest_sweep.h"

#include <float.h>
#include <math.h>

#include "linalg/product.h"
#include "system/sizes.h"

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
