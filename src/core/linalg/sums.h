/* Short loops over vectors, written so that a compiler makes vector operations of them. */
#pragma once

#include <stddef.h>

/* sum += weight x, for each of `count` sums that lie one after another. */
void add_to_each(double *sums, size_t count, double weight, const double *x, size_t length);
static inline void add_to(double *sum, double weight, const double *x, size_t length) {
    add_to_each(sum, 1, weight, x, length);
}

void subtract(const double *x, const double *y, size_t length, double *difference);
double sum_of_squares(const double *x, size_t length);

/* |a (x - origin) - b (y - origin)|^2, by plain differences. */
double square_between(const double *x, double a, const double *y, double b, const double *origin,
                      size_t length);
