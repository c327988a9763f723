/* Short loops over vectors, written so that a compiler makes vector operations of them. */
#ifndef SUMS_H
#define SUMS_H

#include <stddef.h>

void add_to(double *sum, const double *x, size_t length);
void subtract(const double *x, const double *y, size_t length, double *difference);
double square_of(const double *x, size_t length);

/* |a (x - origin) - b (y - origin)|^2, by plain differences. */
double square_between(const double *x, double a, const double *y, double b, const double *origin,
                      size_t length);

#endif
