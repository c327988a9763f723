/* What MPCA adds to a Tucker model (Lu, Plataniotis and Venetsanopoulos, 2008). */
#include <stdlib.h>

#include "training.h"

typedef struct {
    double score;
    size_t entry;
} scored_entry;

static int best_first(const void *first, const void *second) {
    const scored_entry *a = first, *b = second;
    if (a->score != b->score)
        return a->score > b->score ? -1 : 1;
    return (a->entry > b->entry) - (a->entry < b->entry);
}

/* An entry's weight is the product of its modes' singular values. */
static double *entry_weights(run *r, const model *m, size_t size) {
    double *weights = run_doubles(r, size, 1);
    size_t filled = 1;
    weights[0] = 1;
    for (int mode = 0; mode < m->sample.order; filled *= m->ranks[mode++])
        for (size_t e = filled * m->ranks[mode]; e-- > 0;)
            weights[e] = weights[e % filled] * m->spectra[mode].values[e / filled];
    return weights;
}

static double *class_sizes(run *r, const settings *o) {
    double *sizes = run_zeros(r, o->class_count, 1);
    for (size_t k = 0; k < o->label_count; k++)
        sizes[(size_t)o->classes[k] - 1]++;
    run_sum(r, sizes, o->class_count);
    return sizes;
}

/* An entry's scatter; or with classes, the share of it that lies between them. That sorts as
 * between over within does, and nothing cancels. */
static double score_entry(const collection *cores, const double *sizes, const shape *core,
                          size_t entry) {
    size_t parts = parts_of(core->kind), first = entry * parts;
    double whole = 0, between = 0;
    for (size_t e = first; e < first + parts; e++)
        whole += cores->squares[e];
    if (!sizes)
        return whole;

    for (size_t c = 0; c < cores->class_count; c++) {
        const double *sum = cores->class_sums + first + c * element_count(core);
        between += sizes[c] > 0 ? sum_of_squares(sum, parts) / sizes[c] : 0;
    }
    return whole > 0 ? between / whole : 0;
}

void rank_mpca_features(run *r, training *t, const collection *cores) {
    model *m = &t->model;
    shape core = core_shape(m);
    size_t size = entry_count(&core);
    const double *sizes = cores->class_count > 0 ? class_sizes(r, t->settings) : NULL;
    scored_entry *entries = run_allocate(r, size, sizeof *entries);
    for (size_t e = 0; e < size; e++)
        entries[e] = (scored_entry){score_entry(cores, sizes, &core, e), e};
    qsort(entries, size, sizeof *entries, best_first);
    m->feature_order = run_doubles(r, size, 1);
    for (size_t e = 0; e < size; e++)
        m->feature_order[e] = (double)entries[e].entry + 1;
    m->weights = entry_weights(r, m, size);
}
