/* The linker sends the core's calls here (see WRAPPED in the Makefile). */
#include <errno.h>
#include <pthread.h>

#include "fortran.h"
#include "harness.h"

long countdown[FAULT_COUNT] = {-1, -1, -1, -1, -1, -1, -1};

bool strikes(fault which) { return countdown[which] >= 0 && countdown[which]-- == 0; }

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker fixes these names */
void *__real_malloc(size_t bytes);
__typeof__(pthread_create) __real_pthread_create;
__typeof__(dsterf_) __real_dsterf_;
__typeof__(dstemr_) __real_dstemr_;
__typeof__(dstedc_) __real_dstedc_;
__typeof__(dgesdd_) __real_dgesdd_;

void *__wrap_malloc(size_t bytes) { return strikes(MALLOC) ? NULL : __real_malloc(bytes); }

int __wrap_pthread_create(pthread_t *thread, const pthread_attr_t *attributes,
                          void *(*work)(void *), void *state) {
    return strikes(THREAD) ? EAGAIN : __real_pthread_create(thread, attributes, work, state);
}

/* A routine that has not converged leaves rubbish behind. */
static void spoil(fault which, double *result, blas_int *info) {
    if (strikes(which)) {
        *result = 1e9;
        *info = 1;
    }
}

void __wrap_dsterf_(integer n, double *d, double *e, blas_int *info) {
    __real_dsterf_(n, d, e, info);
    spoil(DSTERF, d, info);
}

void __wrap_dstemr_(flag job, flag range, integer n, double *d, double *e, const double *vl,
                    const double *vu, integer il, integer iu, blas_int *m, double *w, double *z,
                    integer ldz, integer nzc, blas_int *isuppz, blas_int *tryrac, double *work,
                    integer lwork, blas_int *iwork, integer liwork, blas_int *info) {
    __real_dstemr_(job, range, n, d, e, vl, vu, il, iu, m, w, z, ldz, nzc, isuppz, tryrac, work,
                   lwork, iwork, liwork, info, 1, 1);
    spoil(DSTEMR, z, info);
}

void __wrap_dstedc_(flag job, integer n, double *d, double *e, double *z, integer ldz, double *work,
                    integer lwork, blas_int *iwork, integer liwork, blas_int *info) {
    __real_dstedc_(job, n, d, e, z, ldz, work, lwork, iwork, liwork, info, 1);
    spoil(DSTEDC, z, info);
}

void __wrap_dgesdd_(flag job, integer m, integer n, double *a, integer lda, double *s, double *u,
                    integer ldu, double *vt, integer ldvt, double *work, integer lwork,
                    blas_int *iwork, blas_int *info) {
    __real_dgesdd_(job, m, n, a, lda, s, u, ldu, vt, ldvt, work, lwork, iwork, info, 1);
    spoil(DGESDD, a, info);
}
/* NOLINTEND(bugprone-reserved-identifier) */
