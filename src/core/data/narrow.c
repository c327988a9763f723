#include "narrow.h"

#include "system/compiler.h"

enum { SUMS = 16 }; /* a compiler may not reorder one sum, so there are several */

static ALWAYS_INLINE void narrow_piece(const double *restrict x, const double *restrict mean,
                                       double *restrict sum, size_t length,
                                       double *restrict squares, float *restrict out) {
    NOT_UNROLLED
    for (size_t i = 0; i < length; i++) {
        double value = mean ? x[i] - mean[i] : x[i];
        squares[i] += value * value;
        if (sum)
            sum[i] += value;
        if (out)
            out[i] = (float)value;
    }
}

static ALWAYS_INLINE double narrow_with(const narrowing *n, bool with_mean, bool with_sum,
                                        bool with_out) {
    double squares[SUMS] = {0}, rest[SUMS] = {0}, total = 0;
    for (size_t line = 0; line < n->lines; line++)
        for (size_t i = 0; i < n->length; i += SUMS) {
            size_t at = i + line * n->stride;
            const double *mean = with_mean ? n->mean + at : NULL;
            double *sum = with_sum ? n->sum + at : NULL;
            float *out = with_out ? n->out + i + line * n->out_stride : NULL;
            if (i + SUMS <= n->length)
                narrow_piece(n->x + at, mean, sum, SUMS, squares, out);
            else
                narrow_piece(n->x + at, mean, sum, n->length - i, rest, out);
        }
    for (size_t i = 0; i < SUMS; i++)
        total += squares[i] + rest[i];
    return total;
}

ANY_VECTOR_WIDTH static double narrow_lines(narrowing n) {
    if (!n.out)
        return narrow_with(&n, false, false, false);
    if (!n.mean)
        return narrow_with(&n, false, false, true);
    return n.sum ? narrow_with(&n, true, true, true) : narrow_with(&n, true, false, true);
}

double narrow(const narrowing *n) { return narrow_lines(*n); }

void narrow_all(const double *x, size_t length, float *out) {
    narrowing all = {.x = x, .length = length, .lines = 1};
    all.out = out;
    narrow_lines(all);
}
