/* What the core asks of the compiler and the operating system. Each has a plain fallback. */
#ifndef PLATFORM_H
#define PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 8")
#else
#define PRINTF_LIKE(format_at)
#define ALWAYS_INLINE inline
#define UNROLLED
#endif

/* Compiles a static function once for each vector width; the loader picks one for this CPU. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__)
#define ANY_VECTOR_WIDTH __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define ANY_VECTOR_WIDTH
#endif

/* Bytes of physical memory, or infinity where that is unknown. */
double physical_memory(void);

/* Asks for huge pages, which makes the first touch of a large buffer several times cheaper. */
void prefer_huge_pages(void *memory, size_t bytes);

/* Sets the BLAS thread count and returns the old one; 0, in or out, means "leave it". */
int swap_blas_threads(int count);

/* Whether OpenBLAS has fallen back on kernels from before AVX2, as it does on a processor that is
 * newer than itself. The first call must not be made on two threads at once. */
bool blas_lags_processor(void);

#endif
