#include "part.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "codec/bases.h"
#include "linalg/dense.h"
#include "linalg/product.h"

enum { WAYS = 16 };

part make_part(run *r, const header *h, bool has_others, size_t most) {
    const grid *g = &h->grid;
    part p = {.header = h, .has_others = has_others};
    for (int a = 0; a < g->block.order; a++) {
        size_t side = g->block.sizes[a], rank = g->core.sizes[a];
        p.analysis[a] = run_zeros(r, side * rank + SLACK, 1);
        write_dense(dense_at(p.analysis[a], REAL, rank, side),
                    transposed(dense_at(h->bases[a], REAL, side, rank)));
    }
    p.sites = run_allocate(r, most, sizeof *p.sites);
    p.cores = run_allocate(r, most, padded_size(&g->core) * sizeof *p.cores);
    p.benches = make_workbenches(r, h, divide_up(most * element_count(&g->block), 1 << 16));
    workbench *benches = p.benches.rooms;
    for (size_t lane = 0; lane < p.benches.lanes; lane++)
        benches[lane].spare = (uint8_t *)run_zeros(r, padded_size(&g->core) / 2, 1);
    return p;
}

void avoid_fill(part *p, const block *fill) {
    const header *h = p->header;
    if (!fill)
        return;
    double parts[2];
    read_samples(fill, 0, 1, parts);
    p->fill = parts[0];
    p->avoids_fill = h->lowest <= p->fill && p->fill <= h->highest;
    if (!p->avoids_fill)
        return;

    p->above_fill = p->fill + 1;
    if (h->type == ELEMENT_DOUBLE)
        p->above_fill = nextafter(p->fill, DBL_MAX);
    else if (h->type == ELEMENT_SINGLE)
        p->above_fill = nextafterf((float)p->fill, FLT_MAX);
    window one = {.data = parts, .type = h->type};
    store_rows(&one, &(row_list){1, 1, 1, &(size_t){0}, &(size_t){0}, {0}}, &p->above_fill);
    p->above_bits = load_bits(&one, 0);
}

/* ---- Work on every block ---- */

typedef struct {
    const part *part;
    accuracy wanted;
} errand;

/* Returns the sum of the errors. */
static double visit_sites(run *r, const part *p, item_work *visit, double knob) {
    run_items(r, p->benches, p->count, p->count, visit, &(errand){p, accuracy_at(p, knob)});
    double error = 0;
    for (size_t k = 0; k < p->count; k++)
        error += p->sites[k].error;
    return error;
}

static void load_site(const part *p, size_t k, workbench *w, double *values) {
    const grid *g = &p->header->grid;
    box chunk = chunk_box(g, p->sites[k].chunk), place = block_box(g, &chunk, p->sites[k].number);
    find_rows(g, &place, p->entries, &w->rows);
    load_rows(p->entries, &w->rows, values);
}

/* The sum of the squares of x * gain, and the largest |x|. */
ANY_VECTOR_WIDTH static double sum_squares(const double *x, size_t count, double gain,
                                           double *largest) {
    double squares[WAYS] = {0}, tops[WAYS] = {0};
    size_t even = count / WAYS * WAYS;
    for (size_t i = 0; i < even; i += WAYS)
        NOT_UNROLLED
    for (size_t j = 0; j < WAYS; j++) {
        double size = fabs(x[i + j]);
        tops[j] = size > tops[j] ? size : tops[j];
        squares[j] += size * gain * (size * gain);
    }
    double sum = 0, top = 0;
    for (size_t j = 0; j < WAYS; j++) {
        double rest = even + j < count ? fabs(x[even + j]) : 0;
        sum += squares[j] + rest * gain * (rest * gain);
        top = tops[j] > top ? tops[j] : top;
        top = rest > top ? rest : top;
    }
    *largest = top;
    return sum;
}

/* ---- The cores ---- */

ANY_VECTOR_WIDTH static void to_units(double *values, size_t count, double offset, double gain) {
    for (size_t i = 0; i < count; i++)
        values[i] = (values[i] - offset) * gain;
}

void prepare_values(const header *h, bool has_others, double *values, size_t count) {
    if (has_others) {
        size_t first = 0;
        while (first < count && !isfinite(values[first]))
            first++;
        double last = first < count ? values[first] : h->offset;
        for (size_t i = 0; i < count; i++)
            last = values[i] = isfinite(values[i]) ? values[i] : last;
    }
    to_units(values, count, h->offset, 1 / h->scale);
}

static void find_core(const void *state, size_t k, void *bench) {
    const part *p = state;
    const grid *g = &p->header->grid;
    size_t volume = element_count(&g->block), count = element_count(&g->core);
    workbench *w = bench;
    load_site(p, k, w, w->buffers.values);
    pad_block(g, &w->rows, false, w->buffers.values);
    prepare_values(p->header, p->has_others, w->buffers.values, volume);

    double largest,
        energy = count < volume ? sum_squares(w->buffers.values, volume, 1, &largest) : 0;
    multiply_axes(&g->block, &g->core, p->analysis, false, &w->buffers);
    double kept = sum_squares(w->buffers.values, count, 1, &largest);

    float *core = p->cores + k * padded_size(&g->core);
    for (size_t i = 0; i < count; i++)
        core[i] = (float)w->buffers.values[i];
    memset(core + count, 0, (padded_size(&g->core) - count) * sizeof *core);
    site *s = p->sites + k;
    s->share = (double)(w->rows.count * w->rows.length) / (double)volume;
    s->norm = sqrt(kept);
    s->error = s->lost = fmax(energy - kept, 0);
}

void find_cores(run *r, part *p) {
    run_items(r, p->benches, p->count, p->count, find_core, p);
    p->largest_norm = 0x1p-60;
    for (size_t k = 0; k < p->count; k++)
        p->largest_norm = fmax(p->largest_norm, p->sites[k].norm);
}

/* ---- Errors ---- */

/* A finer step would drown in the transform's own rounding, and a coarser one leaves no level. */
static double finest_step(const part *p) { return 0x1p-22 * p->largest_norm; }
static double coarsest_step(const part *p) { return 2 * p->largest_norm; }

accuracy accuracy_within(const part *p, double step, double bound) {
    const header *h = p->header;
    accuracy a = {.bound = fmin(bound, DBL_MAX)};
    a.settings.step = with_24_bits(fmin(fmax(step, finest_step(p)), coarsest_step(p)));
    a.settings.has_exact =
        p->has_others || p->avoids_fill || isfinite(bound) || isinf(h->highest - h->lowest);
    if (bound < DBL_MAX / 4)
        a.settings.width = with_24_bits(h->rounds ? 2 * floor(bound) + 1 : 1.9999 * bound);
    return a;
}

accuracy accuracy_at(const part *p, double knob) {
    return accuracy_within(p, knob, knob < finest_step(p) ? knob * p->header->scale / 2 : INFINITY);
}

double quantise_site(const part *p, size_t k, workbench *w, double step) {
    const shape *core = &p->header->grid.core;
    size_t size = padded_size(core);
    return quantise(core, p->cores + k * size, step, w->spare, w->levels);
}

static void predict_site(const void *state, size_t k, void *bench) {
    const errand *e = state;
    site *s = e->part->sites + k;
    s->error = s->share * (s->lost + quantise_site(e->part, k, bench, e->wanted.settings.step));
}

double predict_error(run *r, part *p, double knob) {
    if (knob < finest_step(p))
        return knob * knob / 12 * (double)(p->count * element_count(&p->header->grid.block));
    return visit_sites(r, p, predict_site, knob);
}

/* With no loss, even a zero keeps its sign. */
static bool is_within(double bound, double original, double value) {
    return fabs(original - value) <= bound && (bound > 0 || !signbit(original) == !signbit(value));
}

/* An entry past the bound gets a correction, or if that fails, is given by its bits. */
static void correct_entries(const part *p, workbench *w, double bound, double *originals) {
    const row_list *rows = &w->rows;
    double *restored = w->buffers.values, width = w->settings.width;
    const double fill = p->avoids_fill ? p->fill : NAN;
    size_t volume = element_count(&w->header->grid.block);
    memset(w->corrections, 0, volume * sizeof *w->corrections);
    memset(w->marks, 0, volume * sizeof *w->marks);
    for (size_t row = 0; row < rows->count; row++)
        for (size_t i = 0, at = rows->in_block[row]; i < rows->length; i++, at++) {
            double mended = restored[at], error = originals[at] - mended;
            if (is_within(bound, originals[at], mended) && mended != fill)
                continue;
            double correction = fabs(error) < width * MOST_LEVEL ? nearest_whole(error / width) : 0;
            if (correction != 0)
                mended = as_entry(w->header, mended + correction * width);

            if (is_within(bound, originals[at], mended) && mended != fill) {
                w->corrections[at] = (int32_t)correction;
                restored[at] = mended;
            } else if (mended == fill && is_within(bound, originals[at], p->above_fill)) {
                w->marks[at] = EXACT_AND_NEW;
                w->exact[at] = p->above_bits;
                restored[at] = p->above_fill;
            } else {
                w->marks[at] = EXACT_AND_NEW;
                w->exact[at] = load_bits(p->entries, rows->in_window[row] + i * rows->stride);
                restored[at] = originals[at] = 0;
            }
        }
}

void restore_site(const part *p, size_t k, workbench *w, const accuracy *wanted) {
    const header *h = p->header;
    size_t volume = element_count(&h->grid.block);
    w->settings = wanted->settings;
    quantise_site(p, k, w, w->settings.step);
    restore_block(h, w->settings.step, w->levels, &w->buffers);

    double *originals = w->buffers.spare;
    load_site(p, k, w, originals);
    pad_block(&h->grid, &w->rows, true, originals);
    pad_block(&h->grid, &w->rows, true, w->buffers.values);
    if (w->settings.has_exact)
        correct_entries(p, w, wanted->bound, originals);
    add_to(originals, -1, w->buffers.values, volume);
    p->sites[k].error = sum_squares(originals, volume, 1 / h->scale, &p->sites[k].largest_error);
}

static void measure_site(const void *state, size_t k, void *bench) {
    const errand *e = state;
    restore_site(e->part, k, bench, &e->wanted);
}

double measure_error(run *r, part *p, double knob) { return visit_sites(r, p, measure_site, knob); }

/* The secant method on logarithms, kept between the best knobs that have passed and failed. A knob
 * of 0 makes every entry exact, so it is the last resort. */
void find_knob(run *r, part *p, double (*error_at)(run *, part *, double), double goal,
               double slack, guess *g) {
    enum { USUAL_TRIES = 8, MOST_TRIES = 24 };
    double good = 0, bad = INFINITY, knob = fmin(g->knob, coarsest_step(p)), before = 0,
           error_before = 0;
    for (int tries = 1; tries <= MOST_TRIES && goal > 0; tries++) {
        double error = error_at(r, p, knob);
        if (error > 0 && error_before > 0 && knob != before)
            g->power = fmin(fmax(log(error / error_before) / log(knob / before), 0.1), 4);
        if (error <= goal &&
            (error >= goal * (1 - slack) || knob >= coarsest_step(p) || tries >= USUAL_TRIES)) {
            g->knob = knob;
            return;
        }
        if (error <= goal)
            good = knob;
        else
            bad = knob;
        if (good > 0 && tries >= USUAL_TRIES)
            break;

        before = knob;
        error_before = error;
        double change = pow(goal * (1 - slack / 2) / error, 1 / g->power);
        if (tries >= USUAL_TRIES)
            change = fmin(change, 0.5);
        knob = fmin(knob * fmin(fmax(change, 1e-3), 8), coarsest_step(p));
        if (knob <= good || knob >= bad)
            knob = sqrt(good) * sqrt(bad);
    }
    g->knob = good;
    error_at(r, p, good);
}
