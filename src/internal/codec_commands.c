/* Compression, and its undoing. */
#include <math.h>
#include <string.h>

#include "codec/decode.h"
#include "compress/encode.h"
#include "internal.h"

/* An array of any shape, even an empty one, with its last mode as the samples. */
static source whole_array(run *r, const mxArray *array, batch *all) {
    if (!find_element_type(array, &all->type) || mxIsSparse(array) ||
        mxGetNumberOfDimensions(array) > MAX_ORDER)
        run_fail(r, "dataClass",
                 "X is %s; it must be a full array of numbers, of up to %d dimensions",
                 describe(array).text, MAX_ORDER);
    shape sample = shape_of(array);
    sample.order--;
    all->count = sample.sizes[sample.order];
    all->data = mxIsEmpty(array) ? NULL : mxGetData(array);
    return array_source(&sample, all);
}

static block read_fill(run *r, const mxArray *value, const shape *sample) {
    block fill = {.size = mxGetNumberOfElements(value), .count = 1, .scale = 1};
    if (!find_element_type(value, &fill.type) || mxIsSparse(value) ||
        !(fill.size == 1 || (fill.size == 2 && sample->sizes[0] == 2)))
        run_fail(r, "usage", "the fill value is %s, not one entry", describe(value).text);
    fill.data = mxGetData(value);
    return fill;
}

void compress_command(call *c) {
    run *r = &c->run;
    double given[4];
    if (read_numbers(c->inputs[1], given, 4) != 4 || !(given[0] >= 0 && given[1] >= 0) ||
        !isfinite(given[0] + given[1]))
        run_fail(r, "usage", "the demand is %s, not four numbers", describe(c->inputs[1]).text);

    batch all = {0};
    source from;
    if (mxIsStruct(c->inputs[0])) {
        shape sample;
        sample_reader *batches = open_samples(r, c->inputs[0], "X", 0, &sample);
        if (sample.order == 0)
            run_fail(r, "emptyData", "the source has no samples");
        from = as_source(r, batches, &sample);
    } else {
        from = whole_array(r, c->inputs[0], &all);
    }
    demand wanted = {given[0], given[1], given[2] != 0, given[3] != 0, NULL};
    block fill;
    if (c->input_count > 2 && !mxIsEmpty(c->inputs[2])) {
        fill = read_fill(r, c->inputs[2], &from.sample);
        wanted.fill = &fill;
    }
    encoded result = encode(r, &from, &wanted);

    shape column = {1, {result.header.count + result.chunks.count}, REAL};
    c->outputs[0] = make_output(r, &column, 1, ELEMENT_UINT8);
    uint8_t *bytes = mxGetData(c->outputs[0]);
    memcpy(bytes, result.header.bytes, result.header.count);
    if (result.chunks.count > 0)
        memcpy(bytes + result.header.count, result.chunks.bytes, result.chunks.count);
    double facts[] = {result.own_bytes, result.relative_error, result.max_error,
                      result.likely_fill};
    if (c->output_count > 1)
        c->outputs[1] = make_row(facts, 4);
}

static packed_array *open_bytes(run *r, const mxArray *bytes) {
    if (!mxIsUint8(bytes) || mxIsComplex(bytes))
        run_fail(r, "dataClass", "the bytes are %s, not uint8", describe(bytes).text);
    size_t count = (size_t)mxGetNumberOfElements(bytes);
    return open_packed(r, count ? mxGetData(bytes) : NULL, count);
}

void describe_command(call *c) {
    const header *h = &open_bytes(&c->run, c->inputs[0])->header;
    double facts[2 + MAX_ORDER] = {h->is_logical, h->is_complex};
    for (int mode = 0; mode < h->grid.array.order; mode++)
        facts[2 + mode] = (double)h->grid.array.sizes[mode];
    c->outputs[0] = make_row(facts, 2 + (size_t)h->grid.array.order);
}

static box read_box(run *r, const shape *array, const mxArray *skipped, const mxArray *sizes) {
    double firsts[MAX_ORDER], counts[MAX_ORDER];
    bool fits = read_numbers(skipped, firsts, MAX_ORDER) == array->order &&
                read_numbers(sizes, counts, MAX_ORDER) == array->order &&
                are_whole(firsts, array->order, 0, INFINITY) &&
                are_whole(counts, array->order, 0, INFINITY);
    box b = {0};
    for (int mode = 0; mode < array->order; mode++) {
        if (!fits || firsts[mode] + counts[mode] > (double)array->sizes[mode])
            run_fail(r, "index", "the region must lie in the array, of %s",
                     describe_shape(array).text);
        b.first[mode] = (size_t)firsts[mode];
        b.sizes[mode] = smaller((size_t)counts[mode], array->sizes[mode] - b.first[mode]);
    }
    return b;
}

void decompress_command(call *c) {
    run *r = &c->run;
    packed_array *packed = open_bytes(r, c->inputs[0]);
    const shape *array = &packed->header.grid.array;
    window to = {.type = packed->header.type,
                 .extent = read_box(r, array, c->inputs[1], c->inputs[2])};

    shape each = {.order = array->order - 1};
    memcpy(each.sizes, to.extent.sizes, (size_t)each.order * sizeof *each.sizes);
    size_t count = product(to.extent.sizes, array->order);
    run_require_memory(r, (double)count * (double)element_size(to.type));
    c->outputs[0] = make_output(r, &each, to.extent.sizes[each.order], to.type);
    if (count > 0) {
        to.data = mxGetData(c->outputs[0]);
        decode(r, packed, &to);
    }
}
