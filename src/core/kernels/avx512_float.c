/* AVX-512 on floats. */
#include "kernels.h"

#ifdef WITH_AVX512
#include "avx512_float.h"

#define TARGET __attribute__((target("avx512f,avx2,fma")))
#define multiply_add _mm512_fmadd_ps

#include "bands.h"
#include "wide.h"

const float_kernels AVX512_FLOATS = {multiply_thin, add_thin_square, read_bytes, add_wide_product};
#endif
