#include "tensor_train.h"

#include <math.h>
#include <string.h>

/* The powers of two by which the first cores together may stray from their share of the scale. */
enum { MOST_DRIFT = 128 };

size_t largest_rank(const tensor_train *t) {
    size_t rank = 1;
    for (size_t k = 0; k < t->order; k++)
        rank = larger(rank, t->cores[k].right);
    return rank;
}

/* Without its sign, a double sorts as its bits do, with NaN last. Unlike fmax, that makes vectors.
 */
ANY_VECTOR_WIDTH static double largest_magnitude(const double *values, size_t count) {
    int64_t most = 0;
    for (size_t e = 0; e < count; e++) {
        int64_t bits = 0;
        memcpy(&bits, values + e, sizeof bits);
        bits &= INT64_MAX;
        most = bits > most ? bits : most;
    }
    double largest = 0;
    memcpy(&largest, &most, sizeof largest);
    return largest;
}

static double largest_exponent(const double *values, size_t count) {
    double largest = largest_magnitude(values, count);
    if (!isfinite(largest))
        return NAN;
    return largest > 0 ? ilogb(largest) : 0;
}

void shift_exponents(double *values, size_t count, double exponent) {
    /* Each factor must fit a double, and three of them take any number to 0 or Inf. */
    const double most = 1000;
    for (double rest = fmax(fmin(exponent, 3 * most), -3 * most); rest != 0;) {
        double step = fmax(fmin(rest, most), -most);
        scale_dense(dense_at(values, REAL, count, 1), ldexp(1, (int)step));
        rest -= step;
    }
}

double normalise(double *values, size_t count) {
    double exponent = largest_exponent(values, count);
    if (!isnan(exponent))
        shift_exponents(values, count, -exponent);
    return exponent;
}

double normalise_if_far(double *values, size_t count) {
    double largest = largest_magnitude(values, count);
    return largest > 0x1p-16 && largest < 0x1p16 ? 0 : normalise(values, count);
}

void find_shifts(run *r, const tensor_train *t, double total, double *shifts) {
    double *exponents = run_doubles(r, t->order, 1), whole = total;
    for (size_t k = 0; k < t->order; k++) {
        exponents[k] = largest_exponent(t->cores[k].values, doubles_in(tall_core(t, k)));
        if (isnan(exponents[k]))
            run_fail(r, "nonFinite", "core %zu holds NaN or Inf; cores must be finite", k + 1);
        whole += exponents[k];
    }

    /* An even share for each core, in whole numbers. */
    double so_far = 0, due = 0, drift = 0;
    for (size_t k = 0; k < t->order; k++) {
        double share = round(whole * (double)(k + 1) / (double)t->order) - due;
        shifts[k] = share - exponents[k];
        due += share;
        so_far += exponents[k];
        drift = fmax(drift, fabs(so_far - due));
    }
    if (drift <= MOST_DRIFT) {
        memset(shifts, 0, t->order * sizeof *shifts);
        shifts[t->order - 1] = total;
    }
    run_free(r, exponents);
}
