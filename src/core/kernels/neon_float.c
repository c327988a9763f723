/* NEON on floats. */
#include "kernels.h"

#ifdef WITH_NEON
#include <string.h>

#include "neon.h"

typedef float real;
typedef float32x4_t vector;

#define splat vdupq_n_f32
#define load vld1q_f32
#define store vst1q_f32

NEON vector multiply_add(vector a, vector b, vector sum) { return vfmaq_f32(sum, a, b); }

NEON vector load_first(const real *from, size_t count) {
    if (count >= 4)
        return load(from);
    return (vector){from[0], count > 1 ? from[1] : 0, count > 2 ? from[2] : 0, 0};
}

NEON vector widen(const uint8_t *x) {
    uint32_t four = 0;
    memcpy(&four, x, sizeof four);
    uint16x8_t shorts = vmovl_u8(vreinterpret_u8_u32(vdup_n_u32(four)));
    return vcvtq_f32_u32(vmovl_u16(vget_low_u16(shorts)));
}

NEON void put(double *to, vector v, size_t count, bool adding) {
    put_two_doubles(to, vcvt_f64_f32(vget_low_f32(v)), count, adding);
    if (count > 2)
        put_two_doubles(to + 2, vcvt_high_f64_f32(v), count - 2, adding);
}

/* Zipping twice transposes. */
NEON void turn_block(const real *from, size_t from_stride, real *to, size_t to_stride) {
    float32x4x2_t even = vzipq_f32(load(from), load(from + 2 * from_stride));
    float32x4x2_t odd = vzipq_f32(load(from + from_stride), load(from + 3 * from_stride));
    for (size_t half = 0; half < 2; half++) {
        float32x4x2_t columns = vzipq_f32(even.val[half], odd.val[half]);
        store(to + 2 * half * to_stride, columns.val[0]);
        store(to + (2 * half + 1) * to_stride, columns.val[1]);
    }
}

#include "bands.h"
#include "wide.h"

const float_kernels NEON_FLOATS = {multiply_thin, add_thin_square, read_bytes, add_wide_product};
#endif
