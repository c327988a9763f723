/* Algorithm I of Bengua, Phien, Tuan and Do: a sweep from the left, then one from the right. */
#include "layouts.h"
#include "training.h"

/* Keeping a slightly smaller copy of an array costs more than repeating one step. */
int steps_to_keep(const stream *s, const chain *c) {
    if (c->length == 0 || !stream_can_keep(s, chain_output_size(c)))
        return 0;
    size_t now = s->kept_steps > 0 ? c->steps[s->kept_steps - 1].size : s->size;
    bool rereads_files = s->kept_steps == 0 && s->source->name;
    bool pays =
        rereads_files || c->length - s->kept_steps > 1 || 4 * chain_output_size(c) <= 3 * now;
    return pays ? c->length : 0;
}

rank_rule bond_rule(const settings *o, const model *m, int turn, double error_so_far) {
    rank_rule rule = {o->criterion, o->amount, o->ranks[sweep_place(m, turn)]};
    /* The bonds' squared errors add, so those still to come share what is left. */
    if (o->criterion == BY_ERROR)
        rule.amount = (o->amount * o->amount - error_so_far) / (m->sample.order - turn);
    return rule;
}

static double share_lost(const training *t, const basis *b) {
    return energy_share(t, tail_energy(&b->spectrum, b->rank));
}

/* Joined modes stand on the left, where a turn is a place. Their root is a small matrix with the
 * singular values of the samples at each of their bonds, so the sweep goes on over that. Returns
 * whether those values suffice, should they come from a Gram matrix. */
static bool sweep_root(run *r, training *t, int keep, solver how, int turn, int count,
                       basis *bases) {
    const model *m = &t->model;
    unfolding u = bond_unfolding(&t->chain, m, turn);
    unfolding_root whole =
        find_root(r, &t->stream, &t->chain, keep, how, &u, t->settings->criterion);

    dense rest = whole.columns;
    size_t bond = turn > 0 ? m->ranks[turn - 1] : 1;
    double error = t->error;
    bool suffices = true;
    for (int i = 0; i < count; i++) {
        rank_rule rule = bond_rule(t->settings, m, turn + i, error);
        dense w = with_rows(rest, bond * m->sample.sizes[m->order.modes[turn + i]]);
        bases[i] = solve_matrix(r, w, &rule, t->stream.energy, whole.relative_noise);
        suffices = suffices && gram_suffices(&bases[i], &rule);
        error += share_lost(t, &bases[i]);
        bond = bases[i].rank;
        rest = times(r, adjoint(bases[i].vectors), w);
        run_free(r, w.values);
    }
    run_free(r, rest.values);
    return suffices;
}

static void find_joined_bases(run *r, training *t, int keep, int turn, int count, basis *bases) {
    solver how = t->settings->solver;
    bool suffices =
        sweep_root(r, t, keep, how == SOLVER_SVD ? how : SOLVER_GRAM, turn, count, bases);
    if (!suffices && (how == SOLVER_AUTO || how == SOLVER_KRYLOV))
        sweep_root(r, t, 0, SOLVER_SVD, turn, count, bases);
}

void sweep_mps(run *r, training *t) {
    model *m = &t->model;
    int bonds = m->sample.order;
    for (int turn = 0, count = 1; turn < bonds; turn += count) {
        int place = sweep_place(m, turn);
        count = join_short_modes(&t->chain, m, place);
        bool is_last_pass = turn + count == bonds && !t->more_passes;
        int keep = is_last_pass ? 0 : steps_to_keep(&t->stream, &t->chain);

        basis bases[MAX_ORDER];
        if (count > 1) {
            find_joined_bases(r, t, keep, turn, count, bases);
        } else {
            basis_request request = {bond_unfolding(&t->chain, m, place),
                                     bond_rule(t->settings, m, turn, t->error)};
            find_bases(r, &t->stream, &t->chain, keep, t->settings->solver, &request, 1, bases);
        }

        for (int i = 0; i < count; i++) {
            adopt_bond_basis(r, m, place + i, &bases[i]);
            t->error += share_lost(t, &bases[i]);
            run_report(r, "bond %d (mode %d): kept %zu of %zu singular values", place + i + 1,
                       m->order.modes[place + i] + 1, bases[i].rank, bases[i].spectrum.count);
        }
        append_bond_factors(r, &t->chain, m, place, count);
    }
}
