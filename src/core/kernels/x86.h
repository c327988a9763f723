/* What the x86 kernels share. `count` is the number of lanes in use, or more than there are. */
#pragma once

#include <immintrin.h>

#include "system/compiler.h"
#include "system/sizes.h"

#define AVX2 static ALWAYS_INLINE __attribute__((target("avx2,fma")))
#define AVX512 static ALWAYS_INLINE __attribute__((target("avx512f,avx2,fma")))

static ALWAYS_INLINE unsigned first_bits(size_t count) { return (1U << smaller(count, 16)) - 1; }

AVX2 __m256i first_words(size_t count) {
    return _mm256_cmpgt_epi32(_mm256_set1_epi32((int)smaller(count, 8)),
                              _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
}

AVX2 __m256i widen_eight_bytes(const uint8_t *x) {
    return _mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)x));
}

AVX2 void put_four_doubles(double *to, __m256d v, size_t count, bool adding) {
    if (adding)
        v = _mm256_add_pd(v, _mm256_maskload_pd(to, first_words(2 * count)));
    if (count >= 4)
        _mm256_storeu_pd(to, v); /* a masked store is slow on some processors */
    else
        _mm256_maskstore_pd(to, first_words(2 * count), v);
}

AVX512 void put_eight_doubles(double *to, __m512d v, size_t count, bool adding) {
    __mmask8 lanes = (__mmask8)first_bits(count);
    if (adding)
        v = _mm512_add_pd(v, _mm512_maskz_loadu_pd(lanes, to));
    _mm512_mask_storeu_pd(to, lanes, v);
}

AVX2 __m256d load_halves(const double *low, const double *high) {
    return _mm256_insertf128_pd(_mm256_castpd128_pd256(_mm_loadu_pd(low)), _mm_loadu_pd(high), 1);
}

AVX2 void turn_doubles(const double *from, size_t from_stride, double *to, size_t to_stride) {
    for (size_t half = 0; half < 4; half += 2) {
        __m256d even = load_halves(from + half, from + half + 2 * from_stride);
        __m256d odd = load_halves(from + half + from_stride, from + half + 3 * from_stride);
        _mm256_storeu_pd(to + half * to_stride, _mm256_unpacklo_pd(even, odd));
        _mm256_storeu_pd(to + (half + 1) * to_stride, _mm256_unpackhi_pd(even, odd));
    }
}

AVX2 void turn_floats(const float *from, size_t from_stride, float *to, size_t to_stride) {
    __m128 v[4];
    for (size_t i = 0; i < 4; i++)
        v[i] = _mm_loadu_ps(from + i * from_stride);
    _MM_TRANSPOSE4_PS(v[0], v[1], v[2], v[3]);
    for (size_t i = 0; i < 4; i++)
        _mm_storeu_ps(to + i * to_stride, v[i]);
}
