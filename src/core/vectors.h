/* The few operations of kernel_template.h that differ between vector widths and number types.
 * `count` is the number of lanes in use; it may be more than there are. */
#ifndef VECTORS_H
#define VECTORS_H

#include <immintrin.h>
#include <string.h>

#include "platform.h"
#include "sizes.h"

#define AVX512 __attribute__((target("avx512f,avx2,fma")))
#define VNNI __attribute__((target("avx512vnni,avx512f,avx2,fma")))
#define AVX2 __attribute__((target("avx2,fma")))
#define PRIMITIVE static ALWAYS_INLINE

typedef __m512d vector512_pd;
typedef __m512 vector512_ps;
typedef __m256d vector256_pd;
typedef __m256 vector256_ps;

/* A hint may point past the end of an array, which a pointer may not. */
PRIMITIVE void prefetch(uintptr_t address) {
    __builtin_prefetch((const void *)address, 0, 2); /* NOLINT(performance-no-int-to-ptr) */
}

PRIMITIVE unsigned first_bits(size_t count) { return (1U << smaller(count, 16)) - 1; }

PRIMITIVE AVX2 __m256i first_words(size_t count) {
    return _mm256_cmpgt_epi32(_mm256_set1_epi32((int)smaller(count, 8)),
                              _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
}

PRIMITIVE AVX512 __m512d load512_pd(const double *from, size_t count) {
    return _mm512_maskz_loadu_pd((__mmask8)first_bits(count), from);
}

PRIMITIVE AVX512 __m512 load512_ps(const float *from, size_t count) {
    return _mm512_maskz_loadu_ps((__mmask16)first_bits(count), from);
}

PRIMITIVE AVX2 __m256d load256_pd(const double *from, size_t count) {
    return _mm256_maskload_pd(from, first_words(2 * count));
}

PRIMITIVE AVX2 __m256 load256_ps(const float *from, size_t count) {
    return _mm256_maskload_ps(from, first_words(count));
}

/* Each fills a vector from as many bytes as it has lanes. */
PRIMITIVE AVX512 __m512d widen512_pd(const uint8_t *x) {
    return _mm512_cvtepi32_pd(_mm256_cvtepu8_epi32(_mm_loadu_si64(x)));
}

PRIMITIVE AVX512 __m512 widen512_ps(const uint8_t *x) {
    return _mm512_cvtepi32_ps(_mm512_cvtepu8_epi32(_mm_loadu_si128((const void *)x)));
}

PRIMITIVE AVX2 __m256d widen256_pd(const uint8_t *x) {
    int four = 0;
    memcpy(&four, x, sizeof four);
    return _mm256_cvtepi32_pd(_mm_cvtepu8_epi32(_mm_cvtsi32_si128(four)));
}

PRIMITIVE AVX2 __m256 widen256_ps(const uint8_t *x) {
    return _mm256_cvtepi32_ps(_mm256_cvtepu8_epi32(_mm_loadu_si64(x)));
}

/* Each writes the lanes as doubles, or adds them to what is there. */
PRIMITIVE AVX512 void put512_pd(double *to, __m512d v, size_t count, bool adding) {
    if (adding)
        v = _mm512_add_pd(v, load512_pd(to, count));
    _mm512_mask_storeu_pd(to, (__mmask8)first_bits(count), v);
}

PRIMITIVE AVX512 void put512_ps(double *to, __m512 v, size_t count, bool adding) {
    __m256 high = _mm256_castpd_ps(_mm512_extractf64x4_pd(_mm512_castps_pd(v), 1));
    put512_pd(to, _mm512_cvtps_pd(_mm512_castps512_ps256(v)), count, adding);
    if (count > 8)
        put512_pd(to + 8, _mm512_cvtps_pd(high), count - 8, adding);
}

PRIMITIVE AVX2 void put256_pd(double *to, __m256d v, size_t count, bool adding) {
    if (adding)
        v = _mm256_add_pd(v, load256_pd(to, count));
    if (count >= 4)
        _mm256_storeu_pd(to, v); /* a masked store is slow on some processors */
    else
        _mm256_maskstore_pd(to, first_words(2 * count), v);
}

PRIMITIVE AVX2 void put256_ps(double *to, __m256 v, size_t count, bool adding) {
    put256_pd(to, _mm256_cvtps_pd(_mm256_castps256_ps128(v)), count, adding);
    if (count > 4)
        put256_pd(to + 4, _mm256_cvtps_pd(_mm256_extractf128_ps(v, 1)), count - 4, adding);
}

/* Each transposes a 4 x 4 block. */
PRIMITIVE AVX2 void turn_pd(const double *from, size_t from_stride, double *to, size_t to_stride) {
    for (size_t half = 0; half < 4; half += 2) {
        __m256d even = _mm256_loadu2_m128d(from + half + 2 * from_stride, from + half);
        __m256d odd = _mm256_loadu2_m128d(from + half + 3 * from_stride, from + half + from_stride);
        _mm256_storeu_pd(to + half * to_stride, _mm256_unpacklo_pd(even, odd));
        _mm256_storeu_pd(to + (half + 1) * to_stride, _mm256_unpackhi_pd(even, odd));
    }
}

PRIMITIVE AVX2 void turn_ps(const float *from, size_t from_stride, float *to, size_t to_stride) {
    __m128 v[4];
    for (size_t i = 0; i < 4; i++)
        v[i] = _mm_loadu_ps(from + i * from_stride);
    _MM_TRANSPOSE4_PS(v[0], v[1], v[2], v[3]);
    for (size_t i = 0; i < 4; i++)
        _mm_storeu_ps(to + i * to_stride, v[i]);
}

/* Packs each two columns of small whole floats into one, and returns how many that leaves.
 * It may work in place. */
PRIMITIVE VNNI size_t pair_columns(const float *from, size_t from_stride, size_t rows,
                                   size_t columns, float *to, size_t to_stride) {
    for (size_t k = 0; k < columns; k += 2, from += 2 * from_stride, to += to_stride)
        for (size_t i = 0; i < rows; i += 16) {
            __m512i low = _mm512_cvtps_epi32(load512_ps(from + i, rows - i));
            __m512i high = k + 1 < columns
                               ? _mm512_cvtps_epi32(load512_ps(from + from_stride + i, rows - i))
                               : _mm512_setzero_si512();
            low = _mm512_and_si512(low, _mm512_set1_epi32(0xFFFF));
            _mm512_storeu_si512(to + i, _mm512_or_si512(low, _mm512_slli_epi32(high, 16)));
        }
    return divide_up(columns, 2);
}

PRIMITIVE VNNI __m512 add_pair_products(__m512 a, __m512 b, __m512 sum) {
    /* As an intrinsic, GCC copies the sum to another register and back at every step. */
    __asm__("vpdpwssd %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
    return sum;
}

#endif
