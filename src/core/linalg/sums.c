#include "sums.h"

#include "system/compiler.h"

/* A compiler may not reorder one sum, so there are several. */
enum { SUMS = 16 };

static ALWAYS_INLINE double total_of(double sums[SUMS]) {
    UNROLLED
    for (size_t half = SUMS / 2; half > 0; half /= 2)
        for (size_t i = 0; i < half; i++)
            sums[i] += sums[i + half];
    return sums[0];
}

ANY_VECTOR_WIDTH static void add_vector(double *restrict sums, size_t count, double weight,
                                        const double *restrict x, size_t length) {
    for (size_t k = 0; k < count; k++)
        for (size_t j = 0; j < length; j++)
            sums[j + k * length] += weight * x[j];
}

ANY_VECTOR_WIDTH static void subtract_vector(const double *restrict x, const double *restrict y,
                                             size_t length, double *restrict difference) {
    for (size_t j = 0; j < length; j++)
        difference[j] = x[j] - y[j];
}

ANY_VECTOR_WIDTH static double square_vector(const double *x, size_t length) {
    double sums[SUMS] = {0}, rest = 0;
    size_t j = 0;
    for (; j + SUMS <= length; j += SUMS) {
        NOT_UNROLLED
        for (size_t i = 0; i < SUMS; i++)
            sums[i] += x[j + i] * x[j + i];
    }
    for (; j < length; j++)
        rest += x[j] * x[j];
    return total_of(sums) + rest;
}

ANY_VECTOR_WIDTH static double sum_squared_differences(const double *x, double a, const double *y,
                                                       double b, const double *origin,
                                                       size_t length) {
    double sums[SUMS] = {0}, rest = 0;
    size_t j = 0;
    for (; j + SUMS <= length; j += SUMS) {
        NOT_UNROLLED
        for (size_t i = 0; i < SUMS; i++) {
            double difference = a * (x[j + i] - origin[j + i]) - b * (y[j + i] - origin[j + i]);
            sums[i] += difference * difference;
        }
    }
    for (; j < length; j++) {
        double difference = a * (x[j] - origin[j]) - b * (y[j] - origin[j]);
        rest += difference * difference;
    }
    return total_of(sums) + rest;
}

void add_to_each(double *sums, size_t count, double weight, const double *x, size_t length) {
    add_vector(sums, count, weight, x, length);
}

void subtract(const double *x, const double *y, size_t length, double *difference) {
    subtract_vector(x, y, length, difference);
}

double sum_of_squares(const double *x, size_t length) { return square_vector(x, length); }

double square_between(const double *x, double a, const double *y, double b, const double *origin,
                      size_t length) {
    return sum_squared_differences(x, a, y, b, origin, length);
}
