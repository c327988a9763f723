#include "kernels.h"

#ifndef KERNEL_LEVEL
#define KERNEL_LEVEL 3
#endif

#if defined(__x86_64__) && defined(__GNUC__) && KERNEL_LEVEL >= 1

#include "vectors.h"

#define JOIN_NOW(a, b, c) a##b##c
#define JOIN(a, b, c) JOIN_NOW(a, b, c)
#define PLAIN(name) JOIN(name, BITS, SUFFIX)
#define OWN(name) JOIN(PLAIN(name), _, PAIRED)
#define INTRINSIC(name) JOIN(JOIN(_mm, BITS, _), name, SUFFIX)
#define TURN JOIN(turn, SUFFIX, )

/* A few rows of a product: out = a b, or out += a b. */
typedef struct {
    const void *a, *b; /* rows x depth, and depth x columns */
    size_t rows, depth, columns, a_stride, b_down, b_across;
    double *out;
    size_t out_stride;
    bool adding;
    uintptr_t ahead; /* memory that is wanted soon, which is fetched while the sums are made */
    size_t ahead_step, ahead_per_strip;
} band;

/* AVX-512 has 32 registers, enough for 3 x 8 sums. */
#define PAIRED 0
#define BITS 512
#define TARGET AVX512
#define STRIP 8
#define REAL double
#define SUFFIX _pd
#include "kernel_template.h"
#define REAL float
#define SUFFIX _ps
#include "kernel_template.h"
#undef BITS
#undef TARGET
#undef STRIP

/* AVX2 has 16, enough for 3 x 4. */
#define BITS 256
#define TARGET AVX2
#define STRIP 4
#define REAL double
#define SUFFIX _pd
#include "kernel_template.h"
#define REAL float
#define SUFFIX _ps
#include "kernel_template.h"
#undef BITS
#undef TARGET
#undef STRIP
#undef PAIRED

/* VNNI multiplies pairs of 16-bit integers, each pair in the place of one float. */
#define PAIRED 1
#define BITS 512
#define TARGET VNNI
#define STRIP 8
#define REAL float
#define SUFFIX _ps
#include "kernel_template.h"

const kernels *vector_kernels(void) {
    static const kernels vnni = {multiply512_pd_0, add_square512_pd_0, add_square512_ps_1,
                                 read_bytes512_pd_0, read_bytes512_ps_0};
    static const kernels avx512 = {multiply512_pd_0, add_square512_pd_0, add_square512_ps_0,
                                   read_bytes512_pd_0, read_bytes512_ps_0};
    static const kernels avx2 = {multiply256_pd_0, add_square256_pd_0, add_square256_ps_0,
                                 read_bytes256_pd_0, read_bytes256_ps_0};
    if (KERNEL_LEVEL >= 2 && __builtin_cpu_supports("avx512f"))
        return KERNEL_LEVEL >= 3 && __builtin_cpu_supports("avx512vnni") ? &vnni : &avx512;
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") ? &avx2 : NULL;
}

#else

const kernels *vector_kernels(void) { return NULL; }

#endif
