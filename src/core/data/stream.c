#include "stream.h"

enum { ELEMENTS_PER_LANE = 32768 }; /* less work than this does not repay a thread */

stream stream_open(const run *r, const source *from, bool centred) {
    stream s = {.source = from,
                .size = element_count(&from->sample),
                .count = from->known_count,
                .counted = from->counted,
                .centred = centred,
                .scale = 1};
    stream_share_work(r, &s, s.size);
    return s;
}

void stream_share_work(const run *r, stream *s, size_t size) {
    size_t useful = s->counted ? s->count * size / ELEMENTS_PER_LANE : SIZE_MAX;
    if (s->counted && size < LARGE_SAMPLE)
        useful = smaller(useful, s->count);
    s->lanes = useful > 1 ? (int)smaller((size_t)run_threads(r), useful) : 1;
}

bool stream_tally(run *r, stream *s) {
    double *all = run_gather(r, (double[]){(double)s->count, s->counted}, 2);
    bool final = true;
    s->total = 0;
    for (size_t p = 0; p < (size_t)run_processes(r); p++) {
        if (p == (size_t)r->process)
            s->earlier = s->total;
        s->total += (size_t)all[2 * p];
        final = final && all[2 * p + 1] != 0;
    }
    run_free(r, all);
    return final;
}

void stream_count(run *r, stream *s) {
    if (!s->counted) {
        s->count = 0;
        for (size_t index = 0; index < s->source->batch_count; index++)
            s->count += s->source->read(r, s->source, index).count;
        s->counted = true;
    }
    stream_tally(r, s);
}

bool stream_can_keep(const stream *s, size_t size) {
    double in_use = s->kept_steps > 0 ? (double)s->kept_capacity : 0;
    return s->counted &&
           (in_use + (double)size * (double)s->count) * sizeof(double) <= s->source->memory;
}

stream stream_of_doubles(run *r, const shape *each, double *values, size_t count) {
    batch *array = run_allocate(r, 1, sizeof *array);
    source *from = run_allocate(r, 1, sizeof *from);
    *array = (batch){values, ELEMENT_DOUBLE, count, 0};
    *from = array_source(each, array);
    return stream_open(r, from, false);
}
