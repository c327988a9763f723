/* HOOI and MPCA: the HOSVD, then sweeps that refit each mode with the others projected. */
#include <math.h>

#include "layouts.h"
#include "training.h"

/* The modes whose projections the stream has kept, in the order of their steps. */
typedef struct {
    int modes[MAX_ORDER], count;
} kept_modes;

static void adopt(run *r, model *m, int mode, const basis *b) {
    run_free(r, m->factors[mode]);
    run_free(r, m->spectra[mode].values);
    m->factors[mode] = b->vectors.values;
    m->ranks[mode] = b->rank;
    m->spectra[mode] = b->spectrum;
}

/* Leaves in t->error the sum of the modes' errors, for the first sweep to compare its own with. */
static void start_from_hosvd(run *r, training *t) {
    const settings *o = t->settings;
    int order = t->model.sample.order;
    double amount = o->criterion == BY_ERROR ? o->amount * o->amount / order : o->amount;
    basis_request requests[MAX_ORDER] = {0};
    basis bases[MAX_ORDER];
    for (int mode = 0; mode < order; mode++)
        requests[mode] = (basis_request){chain_unfolding(&t->chain, NO_AXIS, mode),
                                         {o->criterion, amount, o->ranks[mode]}};
    /* A sweep replaces the first factor unseen, so if its rank is given, it need not be found. */
    int first = o->criterion == EXACTLY && o->most_sweeps > 0 && order > 1;
    t->model.ranks[0] = smaller(o->ranks[0], t->model.sample.sizes[0]);
    find_bases(r, &t->stream, &t->chain, 0, o->solver, requests + first, order - first,
               bases + first);
    for (int mode = first; mode < order; mode++) {
        adopt(r, &t->model, mode, &bases[mode]);
        t->error += energy_share(t, tail_energy(&bases[mode].spectrum, bases[mode].rank));
    }
}

/* The modes refitted last stay as they are for longest. Projecting the fewest of them that make
 * the samples small serves the next updates too, so a sweep need not read the data N times. */
static kept_modes choose_kept(const training *t, int mode) {
    const model *m = &t->model;
    int order = m->sample.order;
    size_t size = t->stream.size, worthwhile = t->stream.source->name ? size : size / 2;
    kept_modes kept = {.count = 0};
    while (kept.count < order - 2) {
        int earlier = (mode + order - 1 - kept.count) % order;
        kept.modes[kept.count++] = earlier;
        size = size / m->sample.sizes[earlier] * m->ranks[earlier];
        if (size <= worthwhile && stream_can_keep(&t->stream, size))
            return kept;
    }
    return (kept_modes){.count = 0};
}

/* Projects the kept modes, then the others but `open`. A square factor only rotates its mode,
 * which no other mode's basis can see, so it is left out while a mode is open. */
static void build_chain(run *r, training *t, const kept_modes *kept, int open) {
    const model *m = &t->model;
    bool wanted[MAX_ORDER] = {false};
    for (int mode = 0; mode < m->sample.order; mode++)
        wanted[mode] = open == NO_AXIS || (mode != open && m->ranks[mode] < m->sample.sizes[mode]);
    chain_free(r, &t->chain);
    chain_start(&t->chain, &m->sample, NULL);
    for (int i = 0; i < kept->count; i++) {
        append_mode_factor(r, &t->chain, m, kept->modes[i]);
        wanted[kept->modes[i]] = false;
    }
    append_mode_factors(r, &t->chain, m, wanted);
}

static void refit_mode(run *r, training *t, kept_modes *kept, int mode) {
    const settings *o = t->settings;
    model *m = &t->model;
    for (int i = 0; i < kept->count; i++)
        if (kept->modes[i] == mode)
            stream_forget(&t->stream);
    if (t->stream.kept_steps == 0)
        *kept = choose_kept(t, mode);
    build_chain(r, t, kept, mode);

    /* Only HOOI's threshold is applied again; an error bound or MPCA's Q fixes the ranks. */
    basis_request request = {chain_unfolding(&t->chain, NO_AXIS, mode),
                             {EXACTLY, 0, m->ranks[mode]}};
    if (o->criterion == BY_SUM)
        request.rule = (rank_rule){BY_SUM, o->amount, o->ranks[mode]};
    basis b;
    find_bases(r, &t->stream, &t->chain, kept->count, o->solver, &request, 1, &b);
    adopt(r, m, mode, &b);
}

void sweep_tucker(run *r, training *t) {
    model *m = &t->model;
    int last = m->sample.order - 1;
    kept_modes kept = {.count = 0};
    start_from_hosvd(r, t);

    bool settled = last == 0; /* one mode is PCA, which the HOSVD has solved */
    while (!settled && m->sweeps < t->settings->most_sweeps) {
        settled = true;
        for (int mode = 0; mode <= last; mode++) {
            size_t rank = m->ranks[mode];
            refit_mode(r, t, &kept, mode);
            settled = settled && m->ranks[mode] == rank;
        }
        spectrum captured = {.values = m->spectra[last].values, .count = m->ranks[last]};
        double error = fmax(energy_share(t, t->stream.energy - tail_energy(&captured, 0)), 0);
        settled = settled && fabs(error - t->error) < t->settings->convergence;
        t->error = error;
        shape core = core_shape(m);
        run_report(r, "sweep %d: %zu features, relative error %.6g", ++m->sweeps,
                   entry_count(&core), sqrt(error));
    }
    if (m->sweeps == 0 && last > 0)
        t->error = NAN;
    build_chain(r, t, &kept, NO_AXIS);
}
