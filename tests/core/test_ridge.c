/* The kernel's products against the C library's exp, at sizes on both sides of a panel. */
#include <math.h>
#include <string.h>

#include "harness.h"
#include "ridge/exponential.h"
#include "ridge/gaussian.h"

static matrix random_rows(run *r, size_t rows, size_t columns) {
    double *data = run_doubles(r, rows, columns);
    for (size_t e = 0; e < rows * columns; e++)
        data[e] = random_real();
    return (matrix){data, rows, columns, rows, false};
}

static double entry(const matrix *m, size_t i, size_t j) {
    return ((const double *)m->data)[i + j * m->stride];
}

static double kernel_of(const matrix *a, size_t i, const matrix *b, size_t j) {
    double square = 0;
    for (size_t e = 0; e < a->columns; e++)
        square += pow(entry(a, i, e) - entry(b, j, e), 2);
    return exp(-square);
}

static void check_products(run *r, void *state) {
    size_t count = *(size_t *)state, m = random_size(count == 57 ? 250 : 30),
           width = random_size(5);
    matrix samples = random_rows(r, count, width), landmarks = random_rows(r, m, width);
    matrix weights = random_rows(r, m, 1), targets = random_rows(r, count, 1);
    double *values = run_doubles(r, count, 1), *right_side = run_doubles(r, m, 1);
    size_t packed = m * (m + 1) / 2;
    double *triangle = run_doubles(r, packed, 1);
    kernel_times(r, &samples, &landmarks, &weights, values);
    kernel_sums(r, &samples, &landmarks, &targets, triangle, right_side);

    for (size_t i = 0; i < count; i++) {
        size_t place = 0;
        for (size_t j = 0; j < m; j++) {
            double k = kernel_of(&samples, i, &landmarks, j);
            values[i] -= k * entry(&weights, j, 0);
            right_side[j] -= k * entry(&targets, i, 0);
            for (size_t row = 0; row <= j; row++)
                triangle[place++] -= k * kernel_of(&samples, i, &landmarks, row);
        }
        CHECK(fabs(values[i]) < 1e-12);
    }
    for (size_t j = 0; j < m; j++)
        CHECK(fabs(right_side[j]) < 1e-10);
    for (size_t place = 0; place < packed; place++)
        CHECK(fabs(triangle[place]) < 1e-10);
}

void test_ridge(void) {
    for (int step = -1; step < 1900; step++) {
        double x = step * 0.0101;
        CHECK(fabs(decay(5 * x) / exp(-5 * x) - 1) < 1e-15);
        CHECK(fabs(decay_float((float)x) / exp(-(double)(float)x) - 1) < 1e-6);
    }
    CHECK(decay(1e3) == 0 && decay(1e299) == 0 && decay_float(1e30F) == 0);

    size_t counts[] = {1, 3, 4, 57, 800};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++)
        CHECK(strcmp(attempt(check_products, &counts[i]), "") == 0);
}
