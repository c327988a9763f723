#include "pages.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "fortran.h"
#include "product.h"
#include "system/sizes.h"

enum { WORK_PER_LANE = 1 << 19, WORK_PER_POLL = 1 << 30 };

static const double ONE = 1, ZERO = 0;

typedef struct page_job page_job;
struct page_job {
    void (*work_on)(const page_job *, size_t page, double *room);
    const pages *a, *b;
    double *out, *rooms;
    size_t room_size, lanes, first, count;
};

static const double *page_of(const pages *p, size_t page) {
    return p->data + page * p->rows * p->columns;
}

static void do_share(const void *state, int lane) {
    const page_job *job = state;
    size_t end = job->count * (size_t)(lane + 1) / job->lanes;
    for (size_t i = job->count * (size_t)lane / job->lanes; i < end; i++)
        job->work_on(job, job->first + i, job->rooms + (size_t)lane * job->room_size);
}

static void do_pages(run *r, page_job job, size_t page_work) {
    size_t count = job.a->count;
    job.lanes = smaller(count * page_work / WORK_PER_LANE + 1, (size_t)run_threads(r));
    job.room_size = round_up(job.room_size, 16);
    job.rooms = run_zeros(r, job.room_size, job.lanes);
    size_t per_poll = (WORK_PER_POLL / page_work + 1) * job.lanes;
    for (job.first = 0; job.first < count; job.first += per_poll) {
        job.count = smaller(per_poll, count - job.first);
        run_round(r, job.lanes, do_share, &job);
    }
}

static void mirror_lower(double *square, size_t n) {
    for (size_t j = 0; j < n; j++)
        for (size_t i = 0; i < j; i++)
            square[i + j * n] = square[j + i * n];
}

static void square_page(const page_job *job, size_t page, double *room) {
    size_t n = job->a->columns, length = job->a->rows;
    double *out = memset(job->out + page * n * n, 0, n * n * sizeof *out);
    add_square(&(matrix){page_of(job->a, page), n, length, length, true}, out, room, (span){0});
    mirror_lower(out, n);
}

void square_pages(run *r, const pages *a, double *out) {
    page_job job = {.work_on = square_page, .a = a};
    job.out = out;
    job.room_size = square_spare_size(a->columns, a->rows) + SLACK;
    do_pages(r, job, a->rows * a->columns * (a->columns + 16));
}

static size_t eigen_work(size_t n) { return 2 * n * n + 6 * n + 1; }

static void logarithm_of_page(const page_job *job, size_t page, double *room) {
    size_t n = job->a->rows;
    double *vectors = memcpy(room, page_of(job->a, page), n * n * sizeof *room);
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
    size_t n = a->rows;
    page_job job = {.work_on = logarithm_of_page, .a = a};
    job.out = out;
    job.room_size = n * n + eigen_work(n) + 6 * n + 3;
    do_pages(r, job, 20 * n * n * (n + 100));
}

static void whiten_page(const page_job *job, size_t page, double *room) {
    size_t n = job->a->rows, rows = job->b->rows;
    double *factor = memcpy(room, page_of(job->a, page), n * n * sizeof *room);
    double *out = memcpy(job->out + page * rows * n, page_of(job->b, page), rows * n * sizeof *out);
    blas_int info = 0;
    dpotrf_("U", INT(n), factor, INT(n), &info, 1);
    dtrsm_("R", "U", "N", "N", INT(rows), INT(n), info == 0 ? &ONE : &ZERO, factor, INT(n), out,
           INT(rows), 1, 1, 1, 1);
}

void whiten_pages(run *r, const pages *a, const pages *b, double *out) {
    page_job job = {.work_on = whiten_page, .a = a, .b = b, .room_size = a->rows * a->rows};
    job.out = out;
    do_pages(r, job, a->rows * a->rows * (a->rows + b->rows + 16));
}
