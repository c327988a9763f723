/* The sweep from the right leaves only roots, and changes no core. The sweep from the left finds
 * each bond's leading vectors from its core and its root, and projects the train on them. So the
 * result is a projection of the train as it was given, however rough the roots are. */
#include "rounding.h"

#include <math.h>

#include "engine/solve.h"
#include "linalg/orthogonal.h"
#include "right_roots.h"

/* Gram matrices serve if their doubt takes no more than this share of the squared tolerance. */
static const double MOST_DOUBT = 0.5;

/* Columns from a Gram matrix lose DBL_EPSILON^2 over the least squared singular value. */
static const double LEAST_SOUND_SQUARE = 1e-8, LEAST_ROUGH_ERROR = 1e-9;

/* The roots, and the squared relative error that is left for the bonds to share. That is infinite
 * if the train cannot be told from zero. */
static right_roots find_roots_for(run *r, const tensor_train *t, double tolerance,
                                  double *allowed) {
    double square = tolerance * tolerance;
    if (square > 100 * DBL_EPSILON) {
        right_roots fast = find_right_roots(r, t, BY_GRAM);
        if (fast.doubt < MOST_DOUBT * square * fast.energy) {
            *allowed = square - fast.doubt / fast.energy;
            return fast;
        }
        run_free_from(r, fast.roots);
    }

    /* No tolerance asks for the rounding errors to be kept, which cancelling terms leave large. */
    right_roots exact = find_right_roots(r, t, BY_QR);
    double terms = isfinite(exact.terms) ? fmax(exact.terms, exact.energy) : exact.energy;
    double noise = QR_NOISE * (double)t->order * terms;
    *allowed = noise < exact.energy ? fmax(square, noise / exact.energy) : HUGE_VAL;
    return exact;
}

/* A bond with nothing to cut needs no SVD, and then has no spectrum. */
static basis basis_of_bond(run *r, dense unfolded, const rank_rule *rule, double tolerance) {
    if (tolerance >= LEAST_ROUGH_ERROR && unfolded.columns <= smaller(unfolded.rows, rule->most)) {
        dense all = orthonormal_if_above(r, unfolded, fmax(rule->amount, LEAST_SOUND_SQUARE));
        if (all.values)
            return (basis){.vectors = all, .rank = all.columns};
    }
    return solve_matrix(r, unfolded, rule, 1, 0);
}

static void set_core(tensor_train *t, size_t k, dense tall, size_t size) {
    t->cores[k] = (train_core){tall.values, tall.rows / size, size, tall.columns};
}

static void restore_scale(run *r, const tensor_train *t, double exponent) {
    double *shifts = run_doubles(r, t->order, 1);
    find_shifts(r, t, exponent, shifts);
    for (size_t k = 0; k < t->order; k++)
        shift_exponents(t->cores[k].values, doubles_in(tall_core(t, k)), shifts[k]);
}

static void make_zero(run *r, const tensor_train *t, rounded_train *out) {
    for (size_t k = 0; k < t->order; k++) {
        set_core(&out->train, k, zero_dense(r, t->kind, t->cores[k].size, 1), t->cores[k].size);
        out->spectra[k] = (spectrum){.values = run_zeros(r, 1, 1), .count = 1};
    }
}

rounded_train round_train(run *r, const tensor_train *t, double tolerance, const size_t *most) {
    rounded_train out = {{t->order, run_allocate(r, t->order, sizeof(train_core)), t->kind},
                         run_allocate(r, t->order, sizeof(spectrum)),
                         0};
    double allowed = 0, lost = 0, exponent = 0;
    right_roots right = find_roots_for(r, t, tolerance, &allowed);
    if (isinf(allowed)) {
        make_zero(r, t, &out);
        return out;
    }

    /* `carry` takes the old bond to the new one. */
    dense carry = unit_matrix(r, t->kind);
    for (size_t k = 0;; k++) {
        size_t size = t->cores[k].size, bonds_left = t->order - 1 - k;
        dense core = with_rows(times(r, carry, wide_core(t, k)), carry.rows * size);
        run_free(r, carry.values);
        exponent += normalise_if_far(core.values, doubles_in(core));
        if (bonds_left == 0) {
            set_core(&out.train, k, core, size);
            break;
        }

        /* The bond's unfolding, as a share of the train's norm. */
        dense unfolded = times(r, core, right.roots[k + 1]);
        shift_exponents(unfolded.values, doubles_in(unfolded),
                        exponent + right.exponents[k + 1] - right.exponents[0]);
        scale_dense(unfolded, 1 / sqrt(right.energy));

        rank_rule rule = {BY_ERROR, (allowed - lost) / (double)bonds_left, most[k]};
        basis b = basis_of_bond(r, unfolded, &rule, tolerance);
        lost += tail_energy(&b.spectrum, b.rank);
        out.spectra[k] = b.spectrum;
        set_core(&out.train, k, b.vectors, size);
        carry = times(r, adjoint(b.vectors), core);
        run_free(r, unfolded.values);
        run_free(r, core.values);
        run_poll(r);
    }
    restore_scale(r, &out.train, exponent);
    out.relative_error = sqrt(lost);
    return out;
}

scaled_number train_norm(run *r, const tensor_train *t) {
    right_roots found = find_right_roots(r, t, BY_QR);
    return (scaled_number){{sqrt(found.energy), 0}, found.exponents[0]};
}
