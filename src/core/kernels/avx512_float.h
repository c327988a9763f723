/* The operations on floats that plain AVX-512 and VNNI share. */
#pragma once

#include "x86.h"

enum { STRIP = 8 };
typedef float real;
typedef __m512 vector;

#define splat _mm512_set1_ps
#define load _mm512_loadu_ps
#define store _mm512_storeu_ps
#define turn_block turn_floats

AVX512 vector load_first(const real *from, size_t count) {
    return _mm512_maskz_loadu_ps((__mmask16)first_bits(count), from);
}

AVX512 vector widen(const uint8_t *x) {
    return _mm512_cvtepi32_ps(_mm512_cvtepu8_epi32(_mm_loadu_si128((const void *)x)));
}

AVX512 void put(double *to, vector v, size_t count, bool adding) {
    __m256 high = _mm256_castpd_ps(_mm512_extractf64x4_pd(_mm512_castps_pd(v), 1));
    put_eight_doubles(to, _mm512_cvtps_pd(_mm512_castps512_ps256(v)), count, adding);
    if (count > 8)
        put_eight_doubles(to + 8, _mm512_cvtps_pd(high), count - 8, adding);
}
