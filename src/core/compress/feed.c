#include "feed.h"

#include <math.h>
#include <string.h>

enum { PIECE = 2048, WAYS = 16, PILOT_ENTRIES = 1 << 22, PILOT_RUN = 32 };

/* The fill values in use run from -999 to 9.97e36. Pixels and correlations stay below them. */
static const double LEAST_FILL = 999;

typedef struct {
    double lowest, highest, squares;
} summary;

/* `count` is a multiple of WAYS, each of which has its own sums so that vectors can be used. */
ANY_VECTOR_WIDTH static summary summarise(const double *x, size_t count) {
    double lowest[WAYS], highest[WAYS], squares[WAYS] = {0};
    for (size_t j = 0; j < WAYS; j++)
        lowest[j] = highest[j] = x[0];
    for (size_t i = 0; i < count; i += WAYS)
        NOT_UNROLLED
    for (size_t j = 0; j < WAYS; j++) {
        lowest[j] = x[i + j] < lowest[j] ? x[i + j] : lowest[j];
        highest[j] = x[i + j] > highest[j] ? x[i + j] : highest[j];
        squares[j] += x[i + j] * x[i + j];
    }
    summary s = {x[0], x[0], 0};
    for (size_t j = 0; j < WAYS; j++)
        s = (summary){fmin(s.lowest, lowest[j]), fmax(s.highest, highest[j]),
                      s.squares + squares[j]};
    return s;
}

static void add_to_norm(feed *f, double size) {
    if (size > f->unit) {
        f->squares *= (f->unit / size) * (f->unit / size);
        f->unit = size;
    }
    if (size > 0)
        f->squares += (size / f->unit) * (size / f->unit);
}

static void add_to_extremes(extremes *top, double x) {
    if (fabs(x) > fabs(top->value))
        *top = (extremes){.value = x, .count = 1, .next = fmax(top->next, fabs(top->value))};
    else if (fabs(x) == fabs(top->value))
        top->count++;
    else if (fabs(x) > top->next)
        top->next = fabs(x);
}

/* The slow way, for a piece that is short, or has gaps or extreme values. */
static void add_with_care(feed *f, const double *x, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(x[i])) {
            f->has_others = true;
        } else if (f->type >= ELEMENT_UINT64 && fabs(x[i]) > LARGEST_WHOLE) {
            f->has_others = true;
            f->long_squares += x[i] * x[i];
        } else {
            f->lowest = fmin(f->lowest, x[i]);
            f->highest = fmax(f->highest, x[i]);
            add_to_norm(f, fabs(x[i]));
            add_to_extremes(&f->top, x[i]);
        }
    }
}

static void add_piece(feed *f, const double *x, size_t count) {
    size_t even = count / WAYS * WAYS;
    summary s = {.squares = NAN};
    if (even > 0)
        s = summarise(x, even);
    double largest = fmax(-s.lowest, s.highest);
    bool is_ordinary = isfinite(s.squares) && (s.squares > 1e-200 || largest == 0);
    if (is_ordinary && (f->type < ELEMENT_UINT64 || largest <= LARGEST_WHOLE)) {
        f->lowest = fmin(f->lowest, s.lowest);
        f->highest = fmax(f->highest, s.highest);
        add_to_norm(f, sqrt(s.squares));
        if (largest < LEAST_FILL || largest <= f->top.next)
            f->top.next = fmax(f->top.next, largest);
        else
            for (size_t i = 0; i < even; i++)
                add_to_extremes(&f->top, x[i]);
    } else {
        even = 0;
    }
    add_with_care(f, x + even, count - even);

    for (size_t i = 0; i < count && f->are_whole; i++)
        f->are_whole = !isfinite(x[i]) || (x[i] == floor(x[i]) && fabs(x[i]) <= LARGEST_WHOLE);
}

static void add_batch(run *r, feed *f, const batch *b) {
    double x[PIECE];
    size_t total = b->count * element_count(&f->from->sample), zero = 0;
    window all = {.data = (void *)b->data, .type = b->type, .fill = f->held.fill};
    if (all.fill && all.fill->type != b->type && total > 0)
        run_fail(r, "dataClass", "the fill value is of another class than the data");
    for (size_t start = 0; start < total; start += PIECE) {
        row_list piece = {1, smaller(PIECE, total - start), 1, &zero, &start, {0}};
        load_values(&all, &piece, x);
        add_piece(f, x, piece.length);
        if (start % (1 << 24) == 0)
            run_poll(r);
    }
}

feed open_feed(run *r, const source *from, const block *fill, bool asks_whole) {
    feed f = {.array = from->sample,
              .lowest = INFINITY,
              .highest = -INFINITY,
              .are_whole = asks_whole,
              .from = from,
              .held.fill = fill};
    f.first_samples = run_allocate(r, from->batch_count + 1, sizeof(size_t));
    f.first_samples[0] = 0;
    for (size_t index = 0; index < from->batch_count; index++) {
        batch b = from->read(r, from, index);
        if (f.first_samples[index] == 0)
            f.type = b.type;
        else if (b.count > 0 && b.type != f.type)
            run_fail(r, "dataClass", "%s is of another class than the batches before it",
                     from->name(r, from, index));
        add_batch(r, &f, &b);
        f.first_samples[index + 1] = f.first_samples[index] + b.count;
        if (!from->name)
            f.held.data = (void *)b.data;
    }

    if (f.lowest > f.highest)
        f.lowest = f.highest = 0;
    f.array.sizes[f.array.order++] = f.first_samples[from->batch_count];
    f.held.type = f.type;
    f.held.extent = whole_box(&f.array);
    if (from->name)
        f.held.extent.sizes[from->sample.order] = 0;
    return f;
}

/* Symmetry may give a peak up to 4 equals, so fewer than 5 must stand out much further. */
double likely_fill(const feed *f) {
    const extremes *top = &f->top;
    double size = fabs(top->value), gap = top->count > 4 ? 3 : 1000;
    bool stands_out = size >= LEAST_FILL && top->next > 0 && size >= gap * top->next;
    return stands_out && size / f->unit * sqrt(top->count / f->squares) > 0.9 ? top->value : 0;
}

static size_t sample_bytes(const feed *f) {
    return element_count(&f->from->sample) * element_size(f->type);
}

static void make_room(run *r, feed *f, size_t count) {
    if (count > f->capacity) {
        run_free(r, f->held.data);
        f->held.data = run_allocate(r, count, sample_bytes(f));
        f->capacity = count;
    }
}

static void copy_samples(run *r, const feed *f, size_t first, size_t count, char *to) {
    const size_t *firsts = f->first_samples;
    for (size_t index = 0; index < f->from->batch_count; index++) {
        size_t start = larger(first, firsts[index]),
               end = smaller(first + count, firsts[index + 1]);
        if (start >= end)
            continue;
        batch b = f->from->read(r, f->from, index);
        char *place = to + (start - first) * sample_bytes(f);
        block some = batch_samples(&b, element_count(&f->from->sample), start - firsts[index],
                                   end - start, place);
        if (some.data != place)
            memcpy(place, some.data, (end - start) * sample_bytes(f));
    }
}

const window *feed_samples(run *r, feed *f, size_t first, size_t count) {
    int last = f->array.order - 1;
    box *held = &f->held.extent;
    if (first < held->first[last] || first + count > held->first[last] + held->sizes[last]) {
        make_room(r, f, count);
        copy_samples(r, f, first, count, f->held.data);
        held->first[last] = first;
        held->sizes[last] = count;
    }
    return &f->held;
}

window draw_pilot(run *r, feed *f) {
    int last = f->array.order - 1;
    size_t total = f->array.sizes[last];
    size_t count = larger(PILOT_ENTRIES / element_count(&f->from->sample), PILOT_RUN);
    if (!f->from->name || total <= count)
        return *feed_samples(r, f, 0, total);

    size_t run_count = smaller(count / PILOT_RUN, 8);
    size_t length = count / run_count / PILOT_RUN * PILOT_RUN;
    make_room(r, f, run_count * length);
    for (size_t k = 0; k < run_count; k++)
        copy_samples(r, f, (total - length) * (2 * k + 1) / (2 * run_count), length,
                     (char *)f->held.data + k * length * sample_bytes(f));

    /* The room no longer holds the samples that feed_samples put there. */
    f->held.extent.first[last] = f->held.extent.sizes[last] = 0;
    window pilot = f->held;
    pilot.extent.sizes[last] = run_count * length;
    return pilot;
}
