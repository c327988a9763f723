#include "slices.h"

#include <string.h>

#include "linalg/fortran.h"
#include "linalg/product.h"
#include "system/sizes.h"

enum { WORK_PER_LANE = 1 << 18, WORK_PER_POLL = 1 << 30, PANEL = 128 };

typedef struct {
    const picked_slices *p;
    const double *slices, *right, *values;
    const size_t *order, *starts; /* the entries sorted by slice, and where each slice's begin */
    double ridge, *out;
    size_t lanes;
} slice_job;

static size_t lanes_for(const run *r, double work) {
    return work < WORK_PER_LANE ? 1 : (size_t)run_threads(r);
}

static void pass_share(const void *state, int lane) {
    const slice_job *job = state;
    const picked_slices *p = job->p;
    size_t end = p->entry_count * (size_t)(lane + 1) / job->lanes;
    for (size_t e = p->entry_count * (size_t)lane / job->lanes; e < end; e++) {
        const double *slice = job->slices + p->picks[e] * p->rows * p->columns;
        for (size_t j = 0; j < p->columns; j++) {
            double sum = 0;
            for (size_t i = 0; i < p->rows; i++)
                sum += p->left[i + e * p->rows] * slice[i + j * p->rows];
            job->out[j + e * p->columns] = sum;
        }
    }
}

void pass_slices(run *r, const picked_slices *p, const double *slices, double *out) {
    slice_job job = {.p = p, .slices = slices, .out = out};
    job.lanes = lanes_for(r, (double)p->entry_count * (double)(p->rows * p->columns));
    run_round(r, job.lanes, pass_share, &job);
}

/* Each entry gives a column: the factors of the slice's unknowns, and then its value. The sum of
 * the columns' squares holds the normal equations, with their right side as its last row. */
static void fit_slice(const void *state, size_t slice, void *room) {
    const slice_job *job = state;
    const picked_slices *p = job->p;
    size_t n = p->rows * p->columns, height = n + 1, end = job->starts[slice + 1];
    double *gram = memset(room, 0, height * height * sizeof *gram), *panel = gram + height * height;
    for (size_t first = job->starts[slice]; first < end; first += PANEL) {
        size_t count = smaller(PANEL, end - first);
        for (size_t c = 0; c < count; c++) {
            size_t e = job->order[first + c];
            double *column = panel + c * height;
            for (size_t j = 0; j < p->columns; j++)
                for (size_t i = 0; i < p->rows; i++)
                    column[i + j * p->rows] =
                        p->left[i + e * p->rows] * job->right[j + e * p->columns];
            column[n] = job->values[e];
        }
        add_small_square(&(matrix){panel, height, count, height, false}, gram);
    }

    double *x = job->out + slice * n;
    for (size_t i = 0; i < n; i++) {
        x[i] = gram[n + i * height];
        gram[i + i * height] += job->ridge;
    }
    blas_int info = 0;
    dpotrf_("L", INT(n), gram, INT(height), &info, 1);
    if (info == 0)
        dpotrs_("L", INT(n), INT(1), gram, INT(height), x, INT(n), &info, 1);
    else
        memset(x, 0, n * sizeof *x);
}

/* A counting sort. Filling each slice's part from its end leaves `starts` at the beginnings. */
static void sort_by_slice(run *r, const picked_slices *p, slice_job *job) {
    size_t *starts = run_allocate(r, p->slice_count + 1, sizeof *starts);
    size_t *order = run_allocate(r, p->entry_count, sizeof *order);
    memset(starts, 0, (p->slice_count + 1) * sizeof *starts);
    for (size_t e = 0; e < p->entry_count; e++)
        starts[p->picks[e]]++;
    for (size_t slice = 1; slice <= p->slice_count; slice++)
        starts[slice] += starts[slice - 1];
    for (size_t e = p->entry_count; e-- > 0;)
        order[--starts[p->picks[e]]] = e;
    job->order = order;
    job->starts = starts;
}

void fit_slices(run *r, const picked_slices *p, const double *right, const double *values,
                double ridge, double *slices) {
    slice_job job = {.p = p, .right = right, .values = values, .ridge = ridge, .out = slices};
    sort_by_slice(r, p, &job);

    size_t height = p->rows * p->columns + 1;
    size_t slice_work = height * height * (p->entry_count / p->slice_count + height);
    size_t most = lanes_for(r, (double)slice_work * (double)p->slice_count);
    crew lanes = make_crew(r, most, height * (height + PANEL) + SLACK);
    run_items(r, lanes, p->slice_count, WORK_PER_POLL / slice_work + 1, fit_slice, &job);
}
