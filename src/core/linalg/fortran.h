/* BLAS and LAPACK as the host links them: the integer type, the names and the prototypes. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#ifdef OCTAVE_BLAS
#include <octave-config.h>
#if OCTAVE_SIZEOF_F77_INT_TYPE == 8
#define BLAS_INT64
#endif
#endif

#if defined(MATLAB_BLAS) || defined(BLAS_INT64)
typedef int64_t blas_int;
#define BLAS_INT_MAX INT64_MAX
#else
typedef int32_t blas_int;
#define BLAS_INT_MAX INT32_MAX
#endif

#if defined(MATLAB_BLAS) && defined(_WIN32)
#define dgemm_ dgemm
#define dgemv_ dgemv
#define dsyrk_ dsyrk
#define ssyrk_ ssyrk
#define sgemm_ sgemm
#define spotrs_ spotrs
#define dpotrf_ dpotrf
#define dpotrs_ dpotrs
#define dtrsm_ dtrsm
#define dsyevd_ dsyevd
#define dsytrd_ dsytrd
#define dsterf_ dsterf
#define dstemr_ dstemr
#define dstedc_ dstedc
#define dormtr_ dormtr
#define dgesdd_ dgesdd
#define dgeqrf_ dgeqrf
#define dorgqr_ dorgqr
#define dtpqrt_ dtpqrt
#define zgemm_ zgemm
#define zherk_ zherk
#define dpstrf_ dpstrf
#define zpstrf_ zpstrf
#define zpotrf_ zpotrf
#define ztrsm_ ztrsm
#define zhetrd_ zhetrd
#define zunmtr_ zunmtr
#define zgesdd_ zgesdd
#define zgeqrf_ zgeqrf
#define zungqr_ zungqr
#endif

/* Fortran takes every argument by address, and the length of each flag after them all. */
#define INT(value) (&(blas_int){(blas_int)(value)})
typedef const char *flag;
typedef const blas_int *integer;

void dgemm_(flag, flag, integer m, integer n, integer k, const double *alpha, const double *a,
            integer lda, const double *b, integer ldb, const double *beta, double *c, integer ldc,
            size_t, size_t);
void dgemv_(flag, integer m, integer n, const double *alpha, const double *a, integer lda,
            const double *x, integer incx, const double *beta, double *y, integer incy, size_t);
void dsyrk_(flag, flag, integer n, integer k, const double *alpha, const double *a, integer lda,
            const double *beta, double *c, integer ldc, size_t, size_t);
void ssyrk_(flag, flag, integer n, integer k, const float *alpha, const float *a, integer lda,
            const float *beta, float *c, integer ldc, size_t, size_t);

void sgemm_(flag, flag, integer m, integer n, integer k, const float *alpha, const float *a,
            integer lda, const float *b, integer ldb, const float *beta, float *c, integer ldc,
            size_t, size_t);
void spotrs_(flag, integer n, integer nrhs, const float *a, integer lda, float *b, integer ldb,
             blas_int *info, size_t);
void dpotrf_(flag, integer n, double *a, integer lda, blas_int *info, size_t);
void dpotrs_(flag, integer n, integer nrhs, const double *a, integer lda, double *b, integer ldb,
             blas_int *info, size_t);
void dpstrf_(flag, integer n, double *a, integer lda, blas_int *pivots, blas_int *rank,
             const double *least, double *work, blas_int *info, size_t);
void dtrsm_(flag, flag, flag, flag, integer m, integer n, const double *alpha, const double *a,
            integer lda, double *b, integer ldb, size_t, size_t, size_t, size_t);
void dsyevd_(flag, flag, integer n, double *a, integer lda, double *w, double *work, integer lwork,
             blas_int *iwork, integer liwork, blas_int *info, size_t, size_t);
void dsytrd_(flag, integer n, double *a, integer lda, double *d, double *e, double *tau,
             double *work, integer lwork, blas_int *info, size_t);
void dsterf_(integer n, double *d, double *e, blas_int *info);
void dstemr_(flag, flag, integer n, double *d, double *e, const double *vl, const double *vu,
             integer il, integer iu, blas_int *m, double *w, double *z, integer ldz, integer nzc,
             blas_int *isuppz, blas_int *tryrac, double *work, integer lwork, blas_int *iwork,
             integer liwork, blas_int *info, size_t, size_t);
void dstedc_(flag, integer n, double *d, double *e, double *z, integer ldz, double *work,
             integer lwork, blas_int *iwork, integer liwork, blas_int *info, size_t);
void dormtr_(flag, flag, flag, integer m, integer n, double *a, integer lda, const double *tau,
             double *c, integer ldc, double *work, integer lwork, blas_int *info, size_t, size_t,
             size_t);
void dgesdd_(flag, integer m, integer n, double *a, integer lda, double *s, double *u, integer ldu,
             double *vt, integer ldvt, double *work, integer lwork, blas_int *iwork, blas_int *info,
             size_t);
void dgeqrf_(integer m, integer n, double *a, integer lda, double *tau, double *work, integer lwork,
             blas_int *info);
void dorgqr_(integer m, integer n, integer k, double *a, integer lda, const double *tau,
             double *work, integer lwork, blas_int *info);
void dtpqrt_(integer m, integer n, integer l, integer nb, double *a, integer lda, double *b,
             integer ldb, double *t, integer ldt, double *work, blas_int *info);

/* The complex routines, whose numbers are pairs of doubles. All but zgesdd take the arguments of
 * their real twins, so one call serves both. */
#define FOR_KIND(kind, real_routine, complex_routine)                                              \
    ((kind) == COMPLEX ? (complex_routine) : (real_routine))
__typeof__(dgemm_) zgemm_;
__typeof__(dsyrk_) zherk_;
__typeof__(dpotrf_) zpotrf_;
__typeof__(dpstrf_) zpstrf_;
__typeof__(dtrsm_) ztrsm_;
__typeof__(dsytrd_) zhetrd_;
__typeof__(dormtr_) zunmtr_;
__typeof__(dgeqrf_) zgeqrf_;
__typeof__(dorgqr_) zungqr_;
void zgesdd_(flag, integer m, integer n, double *a, integer lda, double *s, double *u, integer ldu,
             double *vt, integer ldvt, double *work, integer lwork, double *rwork, blas_int *iwork,
             blas_int *info, size_t);
