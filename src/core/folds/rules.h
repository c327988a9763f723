/* The rules that are tried on a whitened fold. Each function is given the rules of its own kind
 * that share the fold, and says how many doubles of room it needs. */
#pragma once

#include <float.h>
#include <math.h>

#include "fold.h"

typedef struct {
    const trial_rule *const *rules;
    size_t count;
    bool as_margins;
} rule_list;

void try_means(const whitened *w, const rule_list *list, double *room);
size_t means_room(const trial_samples *samples);

void try_votes(const whitened *w, const rule_list *list, double *room);
size_t votes_room(const trial_samples *samples);

void try_gaussian(const whitened *w, const rule_list *list, double *room);
size_t gaussian_room(const trial_samples *samples);

/* The first two results are those of mpstensor.algebra.nearest_known for the held sample. The
 * other two are the usual values of those among the samples that train its fold. */
enum { GAP_RESULTS = 4 };
void try_gaps(const whitened *w, const rule_list *list, double *room);
size_t gaps_room(const trial_samples *samples);

static inline double *result_of(const whitened *w, const trial_rule *rule, size_t point,
                                size_t column) {
    return rule->found + w->fold->rows[point] + column * w->samples->features.rows;
}

/* From the distances to the right class and to its best rival. It is positive just where the
 * prediction is right, even in a tie. */
static inline double relative_margin(double own, double rival, bool is_right) {
    double margin = isinf(own + rival) ? 1 : fabs(rival - own) / fmax(rival + own, DBL_MIN);
    return is_right ? margin + DBL_MIN : -margin - DBL_MIN;
}

/* A class that the fold could not learn gets the least evidence of the others. */
static inline void write_evidence(const whitened *w, const trial_rule *rule, size_t point,
                                  const double *evidence) {
    const double *sizes = w->fold->class_sizes;
    double least = HUGE_VAL;
    for (size_t c = 0; c < w->samples->outputs; c++)
        least = sizes[c] > 0 && evidence[c] < least ? evidence[c] : least;
    for (size_t c = 0; c < w->samples->outputs; c++)
        *result_of(w, rule, point, c) = sizes[c] > 0 ? evidence[c] : least;
}
