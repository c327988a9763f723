/* The sweeps of MPS over old samples that are never rebuilt. At any bond, they have the Gram matrix
 * of the old factor times a small root. New samples have about that of their leading singular
 * vectors times their values. So those columns, side by side, stand for all the samples. */
#include "merge.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "layouts.h"
#include "linalg/orthogonal.h"

/* One side of the chain, whose turns go from its end to the core. */
typedef struct {
    int axis; /* of the cores: 0 for the left */
    int first, end;
    dense roots[MAX_ORDER]; /* for each turn, of all that lies inward of the old bond */
} side;

/* What a part brings to a bond, as shares of the merged norm. */
typedef struct {
    dense columns;
    dense left_out; /* a column: what `columns` lacks of each singular value */
} contribution;

static size_t mode_size(const model *m, int turn) {
    return m->sample.sizes[m->order.modes[sweep_place(m, turn)]];
}

/* The shorter side of the unfolding at a turn: so many singular values are there. */
static size_t whole_count(const model *m, int turn) {
    int split = m->order.left_count;
    size_t outer = turn == 0 || turn == split ? 1 : m->ranks[sweep_place(m, turn - 1)];
    double width = (double)m->sample_count;
    if (turn >= split && split > 0)
        width *= (double)m->ranks[split - 1];
    for (int later = turn + 1; later < m->sample.order; later++)
        width *= (double)mode_size(m, later);
    return (size_t)fmin((double)(outer * mode_size(m, turn)), width);
}

static dense values_past_rank(run *r, const spectrum *s, size_t rank, double unit) {
    dense left_out = zero_dense(r, REAL, s->count, 1);
    for (size_t j = rank; j < s->count; j++)
        left_out.values[j] = s->values[j] / unit;
    return left_out;
}

/* ---- The old model's part ---- */

static void find_roots(run *r, merging *job, side *s) {
    stream *cores = &job->parts[0].stream;
    const chain *c = &job->parts[0].chain;
    unfolding u = chain_unfolding(c, NO_AXIS, LEFT_BOND + s->axis);
    int keep = steps_to_keep(cores, c);
    dense inward = find_root(r, cores, c, keep, SOLVER_AUTO, &u, BY_ERROR).columns;
    scale_dense(inward, 1 / (cores->scale * job->merged.centred_norm));

    for (int turn = s->end - 1; turn >= s->first; turn--) {
        s->roots[turn] = inward;
        dense through = times(r, bond_basis(r, job->old, sweep_place(job->old, turn)), inward);
        through = with_rows(through, through.rows / mode_size(job->old, turn));
        inward = root_by_qr(r, through);
    }
}

/* The old factor at one turn, with its outer bond taken to the merged model's. */
static dense mixed_factor(run *r, const model *old, dense mixer, int turn) {
    dense factor = bond_basis(r, old, sweep_place(old, turn));
    dense mixed = times(r, mixer, with_rows(factor, mixer.columns));
    return with_rows(mixed, mixer.rows * mode_size(old, turn));
}

/* Later bonds have discarded some of what lies along the kept vectors too. */
static contribution old_columns(run *r, const merging *job, dense factor, dense root, int place) {
    dense left_out = values_past_rank(r, &job->old->spectra[place], 0, job->merged.centred_norm);
    dense kept = gram_of(r, root);
    for (size_t j = 0; j < smaller(kept.rows, left_out.rows); j++)
        left_out.values[j] = sqrt(fmax(pow(left_out.values[j], 2) - *entry_at(kept, j, j), 0));
    return (contribution){times(r, factor, root), left_out};
}

/* ---- A part of new samples ---- */

/* It brings vectors to spare, so that it is the merge that decides what is lost: it allows itself a
 * quarter of the error, or half the loss of a threshold, or twice the rank and a few. */
static contribution leading_columns(run *r, merged_part *p, const model *merged, int place,
                                    rank_rule rule) {
    rule.amount = rule.criterion == BY_ERROR ? rule.amount / 16 : 1 - (1 - rule.amount) / 2;
    if (rule.most < SIZE_MAX / 4)
        rule.most = 2 * rule.most + 8;

    basis b;
    basis_request request = {bond_unfolding(&p->chain, merged, place), rule};
    int keep = steps_to_keep(&p->stream, &p->chain);
    find_bases(r, &p->stream, &p->chain, keep, SOLVER_AUTO, &request, 1, &b);

    double unit = p->stream.scale * merged->centred_norm;
    for (size_t j = 0; j < b.rank; j++)
        scale_dense(some_columns(b.vectors, j, 1), b.spectrum.values[j] / unit);
    return (contribution){b.vectors, values_past_rank(r, &b.spectrum, b.rank, unit)};
}

/* ---- All parts together ---- */

static dense side_by_side(run *r, const contribution *brought, int count) {
    size_t width = 0, at = 0;
    for (int i = 0; i < count; i++)
        width += brought[i].columns.columns;
    dense all = new_dense(r, brought->columns.kind, brought->columns.rows, width);
    for (int i = 0; i < count; at += brought[i++].columns.columns)
        write_dense(some_columns(all, at, brought[i].columns.columns), brought[i].columns);
    return all;
}

/* What the parts left out is still there in the samples. With it, a threshold keeps about as many
 * values as it would in training anew. */
static spectrum with_left_out(run *r, const spectrum *found, const contribution *brought, int count,
                              size_t length) {
    spectrum all = *found;
    all.count = larger(found->count, length);
    all.values = memcpy(run_zeros(r, all.count, 1), found->values, found->count * sizeof(double));
    for (int i = 0; i < count; i++)
        for (size_t j = 0; j < smaller(brought[i].left_out.rows, all.count); j++)
            all.values[j] = hypot(all.values[j], brought[i].left_out.values[j]);
    sort_falling(all.values, all.count);
    return all;
}

/* Returns a bound on the share of the energy that this bond loses. */
static double merge_bond(run *r, merging *job, const side *s, int turn, rank_rule rule) {
    model *m = &job->merged;
    const model *old = job->old;
    int place = sweep_place(m, turn);

    /* The columns that stand for the unfolding. */
    dense factor = mixed_factor(r, old, job->mixers[s->axis], turn);
    contribution brought[MOST_PARTS] = {old_columns(r, job, factor, s->roots[turn], place)};
    double lost = 0;
    bool is_cut = old->spectra[place].count < whole_count(old, turn); /* by the Krylov solver */
    for (int i = 1; i < job->count; i++) {
        brought[i] = leading_columns(r, &job->parts[i], m, place, rule);
        lost += sum_of_squares(brought[i].left_out.values, brought[i].left_out.rows);
        is_cut |= job->parts[i].stream.estimated;
    }
    if (is_cut && rule.criterion == BY_SUM && rule.amount < 1)
        run_fail(r, "threshold",
                 "epsilon needs all singular values, and the Krylov solver has found only the "
                 "leading ones; give 'Ranks' or 'Tolerance'");
    dense unfolded = side_by_side(r, brought, job->count);

    /* Their leading vectors. */
    double noise = (double)larger(unfolded.rows, unfolded.columns) * DBL_EPSILON;
    basis b = solve_matrix(r, unfolded, &(rank_rule){EXACTLY, 0, rule.most}, 1, noise);
    spectrum all = with_left_out(r, &b.spectrum, brought, job->count, whole_count(m, turn));
    if (rule.criterion == BY_ERROR)
        rule.amount -= lost;
    b.rank =
        smaller(b.rank, choose_rank(&rule, rule.criterion == BY_ERROR ? &b.spectrum : &all, 1));
    b.vectors.columns = b.rank;
    lost += tail_energy(&b.spectrum, b.rank);

    /* The new factor, through which all parts go on. */
    job->mixers[s->axis] = times(r, adjoint(b.vectors), factor);
    b.spectrum = all;
    b.spectrum.count = is_cut ? b.rank : all.count;
    scale_dense(dense_at(all.values, REAL, all.count, 1), m->centred_norm);
    adopt_bond_basis(r, m, place, &b);
    m->clamped |= rule.criterion == EXACTLY && b.rank < rule.most;
    for (int i = 1; i < job->count; i++)
        append_bond_factors(r, &job->parts[i].chain, m, place, 1);
    return lost;
}

double merge_parts(run *r, merging *job, const settings *o) {
    model *m = &job->merged;
    m->clamped = false;
    for (int i = 0; i < job->count; i++) {
        merged_part *p = &job->parts[i];
        chain_start(&p->chain, &p->stream.source->sample, i == 0 ? MPS_LAYOUT.core_axes : NULL);
        stream_forget(&p->stream);
    }

    int ends[] = {0, m->order.left_count, m->sample.order};
    double lost = 0;
    for (int axis = 0; axis < 2; axis++) {
        side s = {.axis = axis, .first = ends[axis], .end = ends[axis + 1]};
        job->mixers[axis] = unit_matrix(r, m->sample.kind);
        if (s.first < s.end)
            find_roots(r, job, &s);
        for (int turn = s.first; turn < s.end; turn++)
            lost += merge_bond(r, job, &s, turn, bond_rule(o, m, turn, lost));
        int bond = LEFT_BOND + axis;
        chain_multiply(r, &job->parts[0].chain, NO_AXIS, bond, bond, job->mixers[axis]);
    }
    return sqrt(lost);
}
