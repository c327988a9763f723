/* What the core asks of the compiler, which is GCC or Clang. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__MINGW32__) && !defined(__clang__)
#define PRINTF_LIKE(format_at) __attribute__((format(gnu_printf, format_at, (format_at) + 1)))
#else
#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#endif

#define ALWAYS_INLINE inline __attribute__((always_inline))

#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 8)
#define UNROLLED _Pragma("GCC unroll 12")
/* A short loop that is unrolled first is not made one vector operation. */
#define NOT_UNROLLED _Pragma("GCC unroll 1")
#else
#define UNROLLED
#define NOT_UNROLLED
#endif

/* Compiles a static function once for each vector width; the loader picks one for this CPU.
 * Clang 14 exports its name all the same, so no other such function may share it. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__)
#define ANY_VECTOR_WIDTH __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define ANY_VECTOR_WIDTH
#endif

/* On Windows, GCC spills wide vectors with aligned moves to a stack that it has not aligned (its
 * bug 54412). These make the assembler write the unaligned moves, which are as fast. */
#if defined(__MINGW64__) && defined(__x86_64__) && !defined(__clang__)
#define ASSEMBLE_AS(written, meant)                                                                \
    __asm__(".macro " written " operands:vararg\n" meant " \\operands\n.endm")
ASSEMBLE_AS("vmovaps", "vmovups");
ASSEMBLE_AS("vmovapd", "vmovupd");
ASSEMBLE_AS("vmovdqa", "vmovdqu");
ASSEMBLE_AS("vmovdqa32", "vmovdqu32");
ASSEMBLE_AS("vmovdqa64", "vmovdqu64");
#endif
