/* The sweeps of MPS over samples that are never rebuilt. At any bond, a part's samples have the
 * Gram matrix of its factor there times a small root. So those products, side by side, have the
 * singular values and vectors that the samples of all parts have together. */
#include "merge.h"

#include <float.h>
#include <math.h>

#include "layouts.h"
#include "linalg/orthogonal.h"

/* One side of the chain, whose turns go from its end to the core. */
typedef struct {
    int axis; /* of the cores: 0 for the left */
    int first, end;
    dense roots[MOST_PARTS][MAX_ORDER]; /* for each turn, of all that lies inward of its bond */
} side;

static size_t mode_size(const model *m, int turn) {
    return m->sample.sizes[m->order.modes[sweep_place(m, turn)]];
}

static void find_roots(run *r, model_part *p, const side *s, double unit, dense *roots) {
    unfolding u = chain_unfolding(&p->chain, NO_AXIS, s->axis);
    int keep = p->chain.length > 0 && stream_can_keep(&p->cores, chain_output_size(&p->chain));
    dense inward = find_root(r, &p->cores, &p->chain, keep, SOLVER_AUTO, &u, BY_ERROR).columns;
    scale_dense(inward, 1 / (p->cores.scale * unit));

    for (int turn = s->end - 1; turn >= s->first; turn--) {
        roots[turn] = inward;
        dense through = times(r, bond_basis(r, p->model, sweep_place(p->model, turn)), inward);
        through = with_rows(through, through.rows / mode_size(p->model, turn));
        inward = root_by_qr(r, copy_dense(r, adjoint(through)));
    }
}

/* What the parts discarded when they were trained is still there in the samples. With it, a
 * threshold keeps about as many values as it would in training anew. */
static spectrum with_earlier_losses(run *r, const spectrum *found, const model_part *parts,
                                    int count, int place, double unit) {
    spectrum all = *found;
    for (int i = 0; i < count; i++)
        all.count = larger(all.count, parts[i].model->spectra[place].count);
    all.values = run_zeros(r, all.count, 1);
    for (size_t j = 0; j < all.count; j++) {
        double value = j < found->count ? found->values[j] : 0;
        for (const model_part *p = parts; p < parts + count; p++)
            if (j >= p->model->ranks[place] && j < p->model->spectra[place].count)
                value = hypot(value, p->model->spectra[place].values[j] / unit);
        all.values[j] = j > 0 ? fmin(value, all.values[j - 1]) : value;
    }
    return all;
}

/* The factor at one turn of each part, with its outer bond taken to the merged model's. */
static dense mixed_factor(run *r, const model_part *p, const side *s, int turn) {
    dense mixer = p->mixers[s->axis], factor = bond_basis(r, p->model, sweep_place(p->model, turn));
    dense mixed = times(r, mixer, with_rows(factor, mixer.columns));
    return with_rows(mixed, mixer.rows * mode_size(p->model, turn));
}

/* Returns the share of the energy that this bond loses. */
static double merge_bond(run *r, model_part *parts, int count, const side *s, int turn,
                         const rank_rule *rule, model *merged) {
    /* The unfolding. */
    dense factors[MOST_PARTS] = {{0}};
    size_t width = 0;
    for (int i = 0; i < count; i++) {
        factors[i] = mixed_factor(r, &parts[i], s, turn);
        width += s->roots[i][turn].columns;
    }
    dense unfolded = new_dense(r, factors[0].kind, factors[0].rows, width);
    for (size_t i = 0, at = 0; i < (size_t)count; at += s->roots[i++][turn].columns)
        write_dense(some_columns(unfolded, at, s->roots[i][turn].columns),
                    times(r, factors[i], s->roots[i][turn]));

    /* Its leading vectors. */
    int place = sweep_place(merged, turn);
    double noise = (double)larger(unfolded.rows, width) * DBL_EPSILON;
    basis b = solve_matrix(r, unfolded, &(rank_rule){EXACTLY, 0, rule->most}, 1, noise);
    spectrum all = with_earlier_losses(r, &b.spectrum, parts, count, place, merged->centred_norm);
    b.rank =
        smaller(b.rank, choose_rank(rule, rule->criterion == BY_ERROR ? &b.spectrum : &all, 1));
    b.vectors.columns = b.rank;
    double lost = tail_energy(&b.spectrum, b.rank);

    for (int i = 0; i < count; i++)
        parts[i].mixers[s->axis] = times(r, adjoint(b.vectors), factors[i]);
    b.spectrum = all;
    scale_dense(dense_at(all.values, REAL, all.count, 1), merged->centred_norm);
    adopt_bond_basis(r, merged, place, &b);
    merged->clamped |= rule->criterion == EXACTLY && b.rank < rule->most;
    return lost;
}

double merge_models(run *r, model_part *parts, int count, const settings *o, model *merged) {
    int ends[] = {0, merged->order.left_count, merged->sample.order};
    double lost = 0;
    merged->clamped = false;
    for (int i = 0; i < count; i++) {
        chain_start(&parts[i].chain, &parts[i].cores.source->sample, NULL);
        stream_forget(&parts[i].cores);
    }

    for (int axis = 0; axis < 2; axis++) {
        side s = {.axis = axis, .first = ends[axis], .end = ends[axis + 1]};
        for (int i = 0; i < count; i++) {
            parts[i].mixers[axis] = unit_matrix(r, merged->sample.kind);
            if (s.first < s.end)
                find_roots(r, &parts[i], &s, merged->centred_norm, s.roots[i]);
        }
        for (int turn = s.first; turn < s.end; turn++) {
            rank_rule rule = bond_rule(o, merged, turn, lost);
            lost += merge_bond(r, parts, count, &s, turn, &rule, merged);
        }
        for (int i = 0; i < count; i++)
            chain_multiply(r, &parts[i].chain, NO_AXIS, axis, axis, parts[i].mixers[axis]);
    }
    return sqrt(lost);
}
