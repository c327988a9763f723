/* exp(-x) for x from about 0 up, written so that a compiler makes vectors of it, as it cannot of
 * the C library's. Far values are exactly 0, since products of tiny numbers are very slow. */
#pragma once

#include <stdint.h>
#include <string.h>

#include "system/compiler.h"

/* With x = -(k ln 2 + t), this is 2^k exp(t). Adding `shifter` rounds k into the lowest bits. */
static ALWAYS_INLINE double decay(double x) {
    const double shifter = 0x1.8p52, ln2_high = 0x1.62e42feep-1, ln2_low = 0x1.a39ef35793c76p-33;
    double shifted = shifter - x * 1.4426950408889634, k = shifted - shifter;
    double t = (-x - k * ln2_high) - k * ln2_low, series = 1;
    UNROLLED
    for (int order = 12; order > 0; order--)
        series = 1 + series * (t * (1.0 / order));

    /* The masks are whole numbers, which compilers dare to put into vectors. */
    uint64_t exponent = 0, bits = 0;
    int64_t size = 0;
    memcpy(&exponent, &shifted, sizeof exponent);
    memcpy(&bits, &series, sizeof bits);
    memcpy(&size, &x, sizeof size);
    const int64_t one_hundred = 0x4059000000000000;
    bits = (bits + (exponent << 52)) & -(uint64_t)(size < one_hundred);
    memcpy(&series, &bits, sizeof series);
    return series;
}

static ALWAYS_INLINE float decay_float(float x) {
    const float shifter = 0x1.8p23F;
    float shifted = shifter - x * 1.44269504F, k = shifted - shifter;
    float t = (-x - k * 0.693359375F) + k * 2.12194440e-4F, series = 1;
    UNROLLED
    for (int order = 6; order > 0; order--)
        series = 1 + series * (t * (1.0F / (float)order));

    uint32_t exponent = 0, bits = 0;
    int32_t size = 0;
    memcpy(&exponent, &shifted, sizeof exponent);
    memcpy(&bits, &series, sizeof bits);
    memcpy(&size, &x, sizeof size);
    const int32_t twenty = 0x41a00000;
    bits = (bits + (exponent << 23)) & -(uint32_t)(size < twenty);
    memcpy(&series, &bits, sizeof series);
    return series;
}
