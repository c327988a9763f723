/* What the NEON kernels share. NEON has 32 registers, which hold 3 x 8 sums, and no masks. */
#pragma once

#include <arm_neon.h>

#include "system/compiler.h"

#define TARGET
#define NEON static ALWAYS_INLINE
enum { STRIP = 8 };

NEON void put_two_doubles(double *to, float64x2_t v, size_t count, bool adding) {
    if (count >= 2)
        vst1q_f64(to, adding ? vaddq_f64(v, vld1q_f64(to)) : v);
    else
        *to = vgetq_lane_f64(v, 0) + (adding ? *to : 0);
}
