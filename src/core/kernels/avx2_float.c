/* AVX2 on floats. */
#include "kernels.h"

#ifdef WITH_AVX2
#include "x86.h"

#define TARGET __attribute__((target("avx2,fma")))
enum { STRIP = 4 };
typedef float real;
typedef __m256 vector;

#define splat _mm256_set1_ps
#define load _mm256_loadu_ps
#define store _mm256_storeu_ps
#define multiply_add _mm256_fmadd_ps
#define turn_block turn_floats

AVX2 vector load_first(const real *from, size_t count) {
    return _mm256_maskload_ps(from, first_words(count));
}

AVX2 vector widen(const uint8_t *x) { return _mm256_cvtepi32_ps(widen_eight_bytes(x)); }

AVX2 void put(double *to, vector v, size_t count, bool adding) {
    put_four_doubles(to, _mm256_cvtps_pd(_mm256_castps256_ps128(v)), count, adding);
    if (count > 4)
        put_four_doubles(to + 4, _mm256_cvtps_pd(_mm256_extractf128_ps(v, 1)), count - 4, adding);
}

#include "bands.h"
#include "wide.h"

const float_kernels AVX2_FLOATS = {multiply_thin, add_thin_square, read_bytes, add_wide_product};
#endif
