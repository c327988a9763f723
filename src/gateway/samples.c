#include <math.h>
#include <string.h>
#include <time.h>

#include "gateway.h"

static const double SECONDS_PER_REPORT = 5;

/* Enough of a batch to notice that a later pass finds another. */
struct fingerprint {
    uint64_t sum, weighted_sum, count_plus_one;
};

struct sample_reader {
    const mxArray *value;
    const char *name;
    int sample_dim;
    batch current;

    /* The rest serves a tensor_source, whose batches .m code reads. */
    size_t batch_count, current_index;
    double memory;
    mxArray *peeked;      /* a cell of the first batches, read to find their shape or their kind */
    mxArray *held, *copy; /* what `current` points into */
    struct fingerprint *fingerprints;
    char *batch_name;
    int pass;
    double next_report;
};

static struct fingerprint take_fingerprint(const batch *b, size_t size) {
    struct fingerprint f = {.count_plus_one = b->count + 1};
    const unsigned char *bytes = b->data;
    size_t length = b->count * size * element_size(b->type), at = 0;
    for (uint64_t word = 0; at + sizeof word <= length; at += sizeof word) {
        memcpy(&word, bytes + at, sizeof word);
        f.weighted_sum += f.sum += word ^ word >> 32;
    }
    for (; at < length; at++)
        f.weighted_sum += f.sum += bytes[at];
    return f;
}

static double seconds(void) { return (double)time(NULL); }

static void show_progress(const run *r, sample_reader *s, size_t index) {
    if (r->process > 0 || seconds() < s->next_report)
        return;
    /* The host's printf on Windows may not know %zu. */
    mexPrintf("%s: pass %d, batch %.0f of %.0f\n", mexFunctionName(), s->pass, (double)index + 1,
              (double)s->batch_count);
    s->next_report = seconds() + SECONDS_PER_REPORT;
}

static mxArray *ask_about_batch(run *r, const char *helper, const sample_reader *s, size_t index) {
    mxArray *number = mxCreateDoubleScalar((double)index + 1), *answer = NULL;
    call_helper(r, helper, 2, (const mxArray *[]){s->value, number}, 1, &answer);
    mxDestroyArray(number);
    return answer;
}

static const char *name_batch(run *r, const source *from, size_t index) {
    sample_reader *s = from->state;
    mxArray *name = ask_about_batch(r, "mpstensor.data.batch_name", s, index);
    run_free(r, s->batch_name);
    s->batch_name = copy_text(r, name);
    mxDestroyArray(name);
    return s->batch_name;
}

static void release(mxArray **array) {
    if (*array)
        mxDestroyArray(*array);
    *array = NULL;
}

/* The first pass takes the batches that were peeked at, and lets them go once it is past them. */
static const mxArray *fetch(run *r, sample_reader *s, size_t index) {
    release(&s->held);
    release(&s->copy);
    if (s->peeked && s->pass == 1 && index < mxGetNumberOfElements(s->peeked))
        return mxGetCell(s->peeked, (mwIndex)index);
    release(&s->peeked);
    s->held = ask_about_batch(r, "mpstensor.data.read_batch", s, index);
    return s->held;
}

static batch read_batch(run *r, const source *from, size_t index) {
    sample_reader *s = from->state;
    if (index == s->current_index)
        return s->current;
    s->pass += index == 0 && s->current_index == s->batch_count - 1;
    show_progress(r, s, index);
    s->current = as_batch(r, fetch(r, s, index), &from->sample, s->sample_dim,
                          name_batch(r, from, index), &s->copy);
    s->current_index = index;

    struct fingerprint now = take_fingerprint(&s->current, element_count(&from->sample));
    struct fingerprint *before = &s->fingerprints[index];
    if (before->count_plus_one > 0 && memcmp(before, &now, sizeof now) != 0)
        run_fail(r, "sourceChanged",
                 "%s has changed since an earlier pass; each must find the same", s->batch_name);
    *before = now;
    return s->current;
}

static void open_batches(run *r, sample_reader *s, shape *found) {
    mxArray *out[3];
    const mxArray *in[] = {s->value, mxCreateDoubleScalar(s->sample_dim),
                           mxCreateLogicalScalar(found != NULL)};
    call_helper(r, "mpstensor.data.open_source", 3, in, 3, out);
    const double *facts = mxGetData(out[0]);
    s->batch_count = (size_t)facts[0];
    s->memory = facts[1];
    s->sample_dim = (int)facts[3];
    s->peeked = out[2];
    s->fingerprints = run_allocate(r, s->batch_count, sizeof *s->fingerprints);
    memset(s->fingerprints, 0, s->batch_count * sizeof *s->fingerprints);
    s->current_index = SIZE_MAX;
    s->pass = 1;
    s->next_report = facts[2] != 0 ? seconds() + SECONDS_PER_REPORT : HUGE_VAL;
    if (found) {
        double sizes[MAX_ORDER];
        *found = (shape){.order = read_numbers(out[1], sizes, MAX_ORDER - 1)};
        for (int i = 0; i < found->order; i++)
            found->sizes[i] = (size_t)sizes[i];
    }
}

/* Whether the value is what load_tensors returns. */
static bool is_loaded(const mxArray *value) {
    return mxIsStruct(value) && mxGetNumberOfElements(value) == 1 && mxGetField(value, 0, "X") &&
           mxGetField(value, 0, "labels") && mxGetField(value, 0, "is_test") &&
           mxGetField(value, 0, "sample_size") && mxGetField(value, 0, "reading") &&
           mxGetField(value, 0, "stored_dim");
}

sample_reader *open_samples(run *r, const mxArray *value, const char *name, int sample_dim,
                            shape *found) {
    if (is_loaded(value))
        value = mxGetField(value, 0, "X");
    sample_reader *s = run_allocate(r, 1, sizeof *s);
    *s = (sample_reader){.value = value, .name = name, .sample_dim = sample_dim};
    if (mxIsStruct(value))
        open_batches(r, s, found);
    else if (found)
        *found = sample_shape(r, value, sample_dim, name);
    return s;
}

sample_reader *open_training_samples(run *r, const mxArray *value, int sample_dim, shape *found) {
    if (!is_loaded(value))
        return open_samples(r, value, "X", sample_dim, found);

    /* The call is the training part, and then 'SampleDim' if that is a lone sample. */
    mxArray *inputs = NULL;
    const mxArray *in[] = {value, mxCreateCellMatrix(0, 0), mxCreateLogicalScalar(false)};
    call_helper(r, "mpstensor.files.training_call", 3, in, 1, &inputs);
    if (mxGetNumberOfElements(inputs) > 1)
        sample_dim = (int)mxGetScalar(mxGetCell(inputs, 2));
    return open_samples(r, mxGetCell(inputs, 0), "X", sample_dim, found);
}

/* A batch that is read for this is kept for the first pass. */
number_kind kind_of_samples(run *r, sample_reader *s) {
    if (!mxIsStruct(s->value))
        return kind_of(s->value);
    if (s->batch_count == 0)
        return REAL;
    if (mxIsEmpty(s->peeked)) {
        s->peeked = mxCreateCellMatrix(1, 1);
        mxSetCell(s->peeked, 0, ask_about_batch(r, "mpstensor.data.read_batch", s, 0));
    }
    return kind_of(mxGetCell(s->peeked, 0));
}

source as_source(run *r, sample_reader *s, const shape *sample) {
    if (!mxIsStruct(s->value)) {
        s->current = as_batch(r, s->value, sample, s->sample_dim, s->name, &s->copy);
        return array_source(sample, &s->current);
    }
    return (source){.sample = *sample,
                    .batch_count = s->batch_count,
                    .read = read_batch,
                    .name = name_batch,
                    .state = s,
                    .counted = s->batch_count == 0,
                    .memory = s->memory};
}
