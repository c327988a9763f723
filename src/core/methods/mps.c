/* Algorithm I of Bengua, Phien, Tuan and Do: a sweep from the left, then one from the right. */
#include "layouts.h"
#include "training.h"

/* Keeping a slightly smaller copy of an array costs more than repeating one step. */
static int steps_to_keep(const training *t, bool last_pass) {
    const stream *s = &t->stream;
    const chain *c = &t->chain;
    if (c->length == 0 || last_pass || !stream_can_keep(s, chain_output_size(c)))
        return 0;
    size_t now = s->kept_steps > 0 ? c->steps[s->kept_steps - 1].size : s->size;
    bool rereads_files = s->kept_steps == 0 && s->source->name;
    bool pays =
        rereads_files || c->length - s->kept_steps > 1 || 4 * chain_output_size(c) <= 3 * now;
    return pays ? c->length : 0;
}

void sweep_mps(run *r, training *t) {
    const settings *o = t->settings;
    model *m = &t->model;
    int bonds = m->sample.order;
    for (int turn = 0; turn < bonds; turn++) {
        int place = sweep_place(m, turn), mode = m->order.modes[place];
        basis_request request = {bond_unfolding(&t->chain, m, place),
                                 {o->criterion, o->amount, o->ranks[place]}};
        /* The bonds' squared errors add, so those still to come share what is left. */
        if (o->criterion == BY_ERROR)
            request.rule.amount = (o->amount * o->amount - t->error) / (bonds - turn);

        basis b;
        int keep = steps_to_keep(t, turn == bonds - 1 && !t->more_passes);
        find_bases(r, &t->stream, &t->chain, keep, o->solver, &request, 1, &b);
        adopt_bond_basis(r, m, place, &b);
        t->error += energy_share(t, tail_energy(&b.spectrum, b.rank));
        append_bond_factor(r, &t->chain, m, place);
        run_report(r, "bond %d (mode %d): kept %zu of %zu singular values", place + 1, mode + 1,
                   b.rank, b.spectrum.count);
    }
}
