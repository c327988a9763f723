/* AVX-512 VNNI multiplies pairs of 16-bit integers, each pair in the place of one float. */
#include "kernels.h"

#ifdef WITH_VNNI
#include "avx512_float.h"

#define TARGET __attribute__((target("avx512vnni,avx512f,avx2,fma")))
#define PAIRED

static ALWAYS_INLINE TARGET vector multiply_add(vector a, vector b, vector sum) {
    /* As an intrinsic, GCC copies the sum to another register and back at every step. */
    __asm__("vpdpwssd %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
    return sum;
}

AVX512 vector sum_as_reals(vector sum) { return _mm512_cvtepi32_ps(_mm512_castps_si512(sum)); }

/* Packs each two columns of small whole floats into one, and returns how many that leaves.
 * It may work in place. */
AVX512 size_t pair_columns(const float *from, size_t from_stride, size_t rows, size_t columns,
                           float *to, size_t to_stride) {
    for (size_t k = 0; k < columns; k += 2, from += 2 * from_stride, to += to_stride)
        for (size_t i = 0; i < rows; i += 16) {
            __m512i low = _mm512_cvtps_epi32(load_first(from + i, rows - i));
            __m512i high = _mm512_setzero_si512();
            if (k + 1 < columns)
                high = _mm512_cvtps_epi32(load_first(from + from_stride + i, rows - i));
            low = _mm512_and_si512(low, _mm512_set1_epi32(0xFFFF));
            _mm512_storeu_si512(to + i, _mm512_or_si512(low, _mm512_slli_epi32(high, 16)));
        }
    return divide_up(columns, 2);
}

#include "bands.h"

const float_kernels VNNI_FLOATS = {NULL, add_thin_square, read_bytes, NULL};
#endif
