#include "kernels.h"

/* The best are tried first. */
const kernels *vector_kernels(void) {
#ifdef WITH_VNNI
    static const kernels vnni = {"AVX-512 VNNI", &AVX512_DOUBLES, &AVX512_FLOATS, &VNNI_FLOATS};
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vnni"))
        return &vnni;
#endif
#ifdef WITH_AVX512
    static const kernels avx512 = {"AVX-512", &AVX512_DOUBLES, &AVX512_FLOATS, &AVX512_FLOATS};
    if (__builtin_cpu_supports("avx512f"))
        return &avx512;
#endif
#ifdef WITH_AVX2
    static const kernels avx2 = {"AVX2", &AVX2_DOUBLES, &AVX2_FLOATS, &AVX2_FLOATS};
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return &avx2;
#endif
#ifdef WITH_NEON
    static const kernels neon = {"NEON", &NEON_DOUBLES, &NEON_FLOATS, &NEON_FLOATS};
    return &neon; /* every 64-bit ARM has it */
#endif
    return NULL;
}
