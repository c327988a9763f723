/* How far points lie from the training point that is nearest in angle. */
#include "neighbours.h"
#include "rules.h"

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
static void find_gaps(const metric *m, const queries *q, size_t query, double spread,
                      double gaps[2]) {
    const whitened *w = m->fold;
    size_t point = q->first + query, listed = smaller(2, w->count);
    neighbour list[2];
    list_neighbours(m, q, query, listed, list);
    neighbour nearest = list[0].point == point ? list[listed - 1] : list[0];

    double length = sqrt(square_within_span(w, point)), other = m->lengths[nearest.point];
    double along = m->lengths[point] * (1 - nearest.distance * nearest.distance / 2);
    double cosine = fmax(fmin(along / fmax(length, DBL_MIN), 1), -1);
    double square = length * length + other * other - 2 * length * other * cosine;
    gaps[0] = log(fmax(acos(cosine), LEAST_GAP));
    gaps[1] = log(fmax(sqrt(fmax(square, 0)) / spread, LEAST_GAP));
}

/* Fills two columns of results for the held points from `first` on. */
static void write_gaps(const metric *m, const queries *q, const trial_rule *rule, size_t first,
                       size_t column, double spread) {
    multiply_queries(m->floats, q);
    for (size_t query = 0; query < q->count; query++) {
        double gaps[2];
        find_gaps(m, q, query, spread, gaps);
        *result_of(m->fold, rule, first + query, column) = gaps[0];
        *result_of(m->fold, rule, first + query, column + 1) = gaps[1];
    }
}

void try_gaps(const whitened *w, const rule_list *list, double *room) {
    float_points floats = to_floats(w, &room);
    metric angles = make_metric(w, &floats, BY_ANGLE_AT_MEAN, &room);
    double spread = spread_of(w);
    size_t step = smaller(MOST_QUERIES / 2, w->count);

    for (size_t done = 0; done < w->held; done += step) {
        queries held = {w->count + done, smaller(step, w->held - done), room};

        /* Training points from near these in the samples' order, so that all places are met. */
        size_t place = w->fold->rows[held.first] * w->count / w->samples->features.rows;
        queries known = {smaller(place, w->count - held.count), held.count, room};
        for (size_t i = 0; i < list->count; i++)
            if (list->rules[i]->kind == RULE_GAPS) {
                write_gaps(&angles, &held, list->rules[i], held.first, 0, spread);
                write_gaps(&angles, &known, list->rules[i], held.first, 2, spread);
            }
    }
}
