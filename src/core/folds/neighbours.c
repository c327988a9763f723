/* With x and q from the origin, |x/|x| - q/|q||^2 = (|x - q|^2 - (|x| - |q|)^2) / (|x| |q|), so one
 * product serves lengths and angles alike. Its rounding is bounded by a share of the points'
 * squares, which gives each distance a high and a low estimate. */
#include "neighbours.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "linalg/sums.h"

/* What a product of floats may lose to underflow. */
static const double UNDERFLOW_SIZE = 1e-30;

static size_t padded_count(const trial_samples *s) { return s->features.rows + PANEL_ROWS; }
size_t metric_room(const trial_samples *s) { return 4 * padded_count(s) + s->width + 64; }
size_t queries_room(const trial_samples *s) { return MOST_QUERIES * padded_count(s) + 8; }

static void find_lengths(const metric *m, metric_kind kind) {
    const whitened *w = m->fold;
    for (size_t i = 0; i < w->count + w->held; i++) {
        const double *x = w->points + i * w->width;
        bool is_zero = kind == BY_ANGLE_AT_ZERO && w->fold->frame->is_zero[w->fold->rows[i]];
        if (kind != BY_LENGTH && !is_zero)
            m->lengths[i] = sqrt(square_between(x, 1, x, 0, m->origin, w->width));
    }
}

metric make_metric(const whitened *w, const float_points *floats, metric_kind kind, double **room) {
    size_t size = padded_count(w->samples);
    metric m = {.fold = w, .floats = floats, .by_angle = kind != BY_LENGTH};
    m.origin = memset(take_room(room, w->width), 0, w->width * sizeof(double));
    if (kind == BY_ANGLE_AT_ZERO)
        m.origin = w->points + (w->count + w->held) * w->width;
    m.lengths = memset(take_room(room, size), 0, size * sizeof(double));
    m.squares = take_room(room, size);
    m.weights = take_room(room, size);
    m.lows = take_room(room, size);
    find_lengths(&m, kind);

    /* A point with no direction has no estimate, so it is always a candidate. */
    for (size_t i = 0; i < floats->count * PANEL_ROWS; i++) {
        bool has_direction = m.lengths[i] > 1e-100;
        m.squares[i] = i < w->count ? w->squares[i] * floats->scale * floats->scale : HUGE_VAL;
        m.weights[i] = m.by_angle && has_direction ? 1 / m.lengths[i] : 1;
        if (i < w->count && m.by_angle && !has_direction)
            m.squares[i] = NAN;
    }
    return m;
}

/* From this point on, as far as the others are of its sort: training or held. */
static void multiply_queries(const metric *m, size_t point, queries *q) {
    const whitened *w = m->fold;
    q->first = point;
    q->count = smaller(MOST_QUERIES, w->count + (point < w->count ? 0 : w->held) - point);
    for (size_t panel = 0; panel < m->floats->count; panel++)
        panel_products(m->floats, panel, point, q->count,
                       q->products + panel * PANEL_ROWS * q->count);
}

static ALWAYS_INLINE void estimate_by(bool by_angle, const metric *m, const queries *q,
                                      size_t query, double *restrict least) {
    const whitened *w = m->fold;
    const size_t point = q->first + query;
    const double scale = m->floats->scale, square = w->squares[point] * scale * scale;
    const double rounding = (double)(w->width + 8) * FLT_EPSILON, length = m->lengths[point];
    for (size_t first = 0; first < w->count; first += PANEL_ROWS) {
        const double *restrict products = q->products + first * q->count + query * PANEL_ROWS;
        const double *restrict squares = m->squares + first, *restrict lengths = m->lengths + first;
        const double *restrict weights = m->weights + first;
        double *restrict lows = m->lows + first;
        NOT_UNROLLED
        for (size_t i = 0; i < PANEL_ROWS; i++) {
            double radial = (lengths[i] - length) * scale, both = squares[i] + square;
            double shared = 2 * products[i] + (by_angle ? radial * radial : 0);
            double weight = by_angle ? weights[i] : 1;
            double high = (both * (1 + rounding) + UNDERFLOW_SIZE - shared) * weight;
            lows[i] = (both * (1 - rounding) - UNDERFLOW_SIZE - shared) * weight;
            least[i] = high < least[i] ? high : least[i];
        }
    }
}

/* Writes the low estimates to m->lows, and the least high one at each place of the panels. */
ANY_VECTOR_WIDTH static void estimate(const metric *m, const queries *q, size_t query,
                                      double *restrict least) {
    for (size_t i = 0; i < PANEL_ROWS; i++)
        least[i] = HUGE_VAL;
    if (m->by_angle)
        estimate_by(true, m, q, query, least);
    else
        estimate_by(false, m, q, query, least);
}

/* An estimate of NaN rules nothing out. */
static ALWAYS_INLINE size_t count_up_to(const double *values, double limit) {
    size_t count = 0;
    NOT_UNROLLED
    for (size_t i = 0; i < PANEL_ROWS; i++)
        count += !(values[i] > limit);
    return count;
}

/* A value that at least `listed` of the distances do not pass. */
ANY_VECTOR_WIDTH static double find_limit(const double *least, size_t listed) {
    double limit = HUGE_VAL, too_low = -HUGE_VAL;
    for (size_t i = 0; i < PANEL_ROWS; i++) {
        if (!(least[i] < limit && least[i] > too_low))
            continue;
        if (count_up_to(least, least[i]) >= listed)
            limit = least[i];
        else
            too_low = least[i];
    }
    return limit;
}

ANY_VECTOR_WIDTH static size_t next_panel_within(const metric *m, size_t first, double limit) {
    while (first < m->fold->count && count_up_to(m->lows + first, limit) == 0)
        first += PANEL_ROWS;
    return first;
}

/* A point with no direction is at a right angle to all others. */
static double exact_square(const metric *m, size_t one, size_t other) {
    const whitened *w = m->fold;
    double a = 1, b = 1;
    if (m->by_angle) {
        if (!(m->lengths[one] > 1e-100 && m->lengths[other] > 1e-100))
            return 2;
        a = 1 / m->lengths[one];
        b = 1 / m->lengths[other];
    }
    return square_between(w->points + one * w->width, a, w->points + other * w->width, b, m->origin,
                          w->width);
}

static bool comes_before(const whitened *w, neighbour a, neighbour b) {
    return a.distance < b.distance ||
           (a.distance == b.distance && class_of(w, a.point) < class_of(w, b.point));
}

static void offer(const whitened *w, neighbour new, size_t offered, size_t listed,
                  neighbour *list) {
    size_t at = smaller(offered, listed);
    for (; at > 0 && comes_before(w, new, list[at - 1]); at--)
        if (at < listed)
            list[at] = list[at - 1];
    if (at < listed)
        list[at] = new;
}

void list_neighbours(const metric *m, queries *q, size_t point, size_t listed, neighbour *list) {
    const whitened *w = m->fold;
    if (point < q->first || point >= q->first + q->count)
        multiply_queries(m, point, q);
    size_t offered = 0;
    double least[PANEL_ROWS];
    estimate(m, q, point - q->first, least);
    double limit = find_limit(least, listed);
    if (m->by_angle && !(m->lengths[point] > 1e-100))
        limit = HUGE_VAL;

    /* Until the end, the list holds squares. Candidates are noted without a branch. */
    for (size_t first = next_panel_within(m, 0, limit); first < w->count;
         first = next_panel_within(m, first + PANEL_ROWS, limit)) {
        size_t candidates[PANEL_ROWS] = {0}, count = 0;
        for (size_t i = first; i < smaller(first + PANEL_ROWS, w->count); i++) {
            candidates[count] = i;
            count += !(m->lows[i] > limit);
        }
        for (const size_t *i = candidates; i < candidates + count; i++)
            offer(w, (neighbour){*i, exact_square(m, *i, point)}, offered++, listed, list);
    }
    for (size_t i = 0; i < listed; i++)
        list[i].distance = sqrt(list[i].distance);
}
