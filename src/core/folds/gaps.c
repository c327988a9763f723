/* How far points lie from the training point that is nearest in angle. */
#include "linalg/dense.h"
#include "neighbours.h"
#include "rules.h"

enum { MOST_RUNS = 20 };

/* What mpstensor.algebra.nearest_known can tell in single precision. */
static const double LEAST_GAP = 1e-3;

size_t gaps_room(const trial_samples *s) {
    return floats_room(s) + metric_room(s) + queries_room(s) + 64;
}

static double spread_of(const whitened *w) {
    double sum = 0;
    for (size_t i = 0; i < w->count; i++)
        sum += w->squares[i];
    return fmax(sqrt(sum / (double)w->count), 1e-100);
}

/* The logarithms of the angle, and of the distance over the training points' spread. */
static void find_gaps(const metric *m, queries *q, size_t point, double spread, double gaps[2]) {
    const whitened *w = m->fold;
    size_t listed = smaller(2, w->count);
    neighbour list[2];
    list_neighbours(m, q, point, listed, list);
    neighbour nearest = list[0].point == point ? list[listed - 1] : list[0];

    double length = sqrt(square_within_span(w, point)), other = m->lengths[nearest.point];
    double along = m->lengths[point] * (1 - nearest.distance * nearest.distance / 2);
    double cosine = fmax(fmin(along / fmax(length, DBL_MIN), 1), -1);
    double square = length * length + other * other - 2 * length * other * cosine;
    gaps[0] = log(fmax(acos(cosine), LEAST_GAP));
    gaps[1] = log(fmax(sqrt(fmax(square, 0)) / spread, LEAST_GAP));
}

/* Among the points that train, each without itself: the mean of the farther half, since the nearer
 * may be copies. Of many points, some runs are taken from all over. */
static void find_usual_gaps(const metric *m, queries *q, double spread, double usual[2]) {
    size_t count = m->fold->count, runs = divide_up(count, MOST_QUERIES), found = 0;
    size_t taken = smaller(runs, MOST_RUNS);
    double gaps[2][MOST_RUNS * MOST_QUERIES];
    for (size_t i = 0; i < taken; i++) {
        size_t first = i * runs / taken * MOST_QUERIES;
        for (size_t point = first; point < smaller(first + MOST_QUERIES, count); point++, found++) {
            double both[2];
            find_gaps(m, q, point, spread, both);
            gaps[0][found] = both[0];
            gaps[1][found] = both[1];
        }
    }

    size_t farther = found / 2 + 1;
    for (size_t kind = 0; kind < 2; kind++) {
        sort_falling(gaps[kind], found);
        usual[kind] = 0;
        for (size_t i = 0; i < smaller(farther, found); i++)
            usual[kind] += gaps[kind][i] / (double)farther;
    }
}

void try_gaps(const whitened *w, const rule_list *list, double *room) {
    float_points floats = to_floats(w, &room);
    metric angles = make_metric(w, &floats, BY_ANGLE_AT_MEAN, &room);
    queries q = {.products = room};
    double spread = spread_of(w), gaps[GAP_RESULTS];
    find_usual_gaps(&angles, &q, spread, gaps + 2);

    for (size_t point = w->count; point < w->count + w->held; point++) {
        find_gaps(&angles, &q, point, spread, gaps);
        for (size_t i = 0; i < list->count; i++)
            for (size_t column = 0; column < GAP_RESULTS; column++)
                *result_of(w, list->rules[i], point, column) = gaps[column];
    }
}
