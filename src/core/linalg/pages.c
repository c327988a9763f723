#include "pages.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "fortran.h"
#include "product.h"
#include "system/sizes.h"

enum { WORK_PER_LANE = 1 << 19, WORK_PER_POLL = 1 << 30 };

static const double ONE = 1, ZERO = 0;

typedef struct {
    const pages *a, *b;
    double *out;
} page_job;

static const double *page_of(const pages *p, size_t page) {
    return p->data + page * p->rows * p->columns;
}

static void do_pages(run *r, item_work *work, page_job job, size_t room_size, size_t page_work) {
    crew lanes = make_crew(r, job.a->count * page_work / WORK_PER_LANE + 1, room_size);
    run_items(r, lanes, job.a->count, WORK_PER_POLL / page_work + 1, work, &job);
}

static void square_page(const void *state, size_t page, void *room) {
    const page_job *job = state;
    size_t n = job->a->columns, length = job->a->rows;
    double *out = memset(job->out + page * n * n, 0, n * n * sizeof *out);
    add_square(&(matrix){page_of(job->a, page), n, length, length, true}, out, room, (span){0});
    mirror_lower(out, n);
}

void square_pages(run *r, const pages *a, double *out) {
    size_t room_size = square_spare_size(a->columns, a->rows) + SLACK;
    do_pages(r, square_page, (page_job){a, NULL, out}, room_size,
             a->rows * a->columns * (a->columns + 16));
}

static size_t eigen_work(size_t n) { return 2 * n * n + 6 * n + 1; }

static void logarithm_of_page(const void *state, size_t page, void *room) {
    const page_job *job = state;
    size_t n = job->a->rows;
    double *vectors = memcpy(room, page_of(job->a, page), n * n * sizeof(double));
    double *values = vectors + n * n, *work = values + n, *out = job->out + page * n * n;
    blas_int *integers = (blas_int *)(void *)(work + eigen_work(n)), info = 0;
    dsyevd_("V", "L", INT(n), vectors, INT(n), values, work, INT(eigen_work(n)), integers,
            INT(5 * n + 3), &info, 1, 1);

    for (size_t j = 0; j < n; j++) {
        double logarithm = info == 0 ? log(fmax(values[j], DBL_MIN)) : NAN;
        for (size_t i = 0; i < n; i++)
            work[i + j * n] = vectors[i + j * n] * logarithm;
    }
    multiply(&(matrix){work, n, n, n, false}, &(matrix){vectors, n, n, n, true}, out, (span){0});
}

void take_logarithms(run *r, const pages *a, double *out) {
    size_t n = a->rows, room_size = n * n + eigen_work(n) + 6 * n + 3;
    do_pages(r, logarithm_of_page, (page_job){a, NULL, out}, room_size, 20 * n * n * (n + 100));
}

static void whiten_page(const void *state, size_t page, void *room) {
    const page_job *job = state;
    size_t n = job->a->rows, rows = job->b->rows;
    double *factor = memcpy(room, page_of(job->a, page), n * n * sizeof(double));
    double *out = memcpy(job->out + page * rows * n, page_of(job->b, page), rows * n * sizeof *out);
    blas_int info = 0;
    dpotrf_("U", INT(n), factor, INT(n), &info, 1);
    dtrsm_("R", "U", "N", "N", INT(rows), INT(n), info == 0 ? &ONE : &ZERO, factor, INT(n), out,
           INT(rows), 1, 1, 1, 1);
}

void whiten_pages(run *r, const pages *a, const pages *b, double *out) {
    size_t n = a->rows;
    do_pages(r, whiten_page, (page_job){a, b, out}, n * n, n * n * (n + b->rows + 16));
}
