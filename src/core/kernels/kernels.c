#include "kernels.h"

#ifdef WITH_AVX2
static bool has_avx2(void) {
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
}
#endif

#ifdef WITH_AVX512
static bool has_avx512(void) { return __builtin_cpu_supports("avx512f"); }
#endif

#ifdef WITH_VNNI
static bool has_vnni(void) { return has_avx512() && __builtin_cpu_supports("avx512vnni"); }
#endif

#ifdef WITH_NEON
static bool has_neon(void) { return true; /* every 64-bit ARM does */ }
#endif

/* Best first. */
static const kernels TABLE[] = {
#ifdef WITH_VNNI
    {"AVX-512 VNNI", has_vnni, &AVX512_DOUBLES, &AVX512_FLOATS, &VNNI_FLOATS},
#endif
#ifdef WITH_AVX512
    {"AVX-512", has_avx512, &AVX512_DOUBLES, &AVX512_FLOATS, &AVX512_FLOATS},
#endif
#ifdef WITH_AVX2
    {"AVX2", has_avx2, &AVX2_DOUBLES, &AVX2_FLOATS, &AVX2_FLOATS},
#endif
#ifdef WITH_NEON
    {"NEON", has_neon, &NEON_DOUBLES, &NEON_FLOATS, &NEON_FLOATS},
#endif
    {NULL, NULL, NULL, NULL, NULL}};

const kernels *vector_kernels(void) {
    for (const kernels *each = TABLE; each->name; each++)
        if (each->runs_here())
            return each;
    return NULL;
}
