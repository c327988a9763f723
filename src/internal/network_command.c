/* A pretrained network, from the struct that mpstensor.network.read makes. */
#include "internal.h"
#include "network/transformer.h"

/* With so many rows and columns, where 0 stands for any number above 0. */
static const float *read_singles(run *r, const char *name, const mxArray *value, size_t rows,
                                 size_t columns) {
    if (!value || !mxIsSingle(value) || mxIsComplex(value) || mxIsEmpty(value) ||
        (rows && mxGetM(value) != rows) || (columns && mxGetN(value) != columns))
        refuse_field(r, name, value, "singles of the size that the other fields call for");
    return mxGetData(value);
}

static affine_map read_map(run *r, const char *name, const mxArray *value, size_t inputs,
                           size_t outputs) {
    const float *weights = read_singles(r, name, value, inputs + 1, outputs);
    return (affine_map){weights, inputs, mxGetN(value)};
}

static transformer_layer *read_layers(run *r, const mxArray *cells, size_t channels) {
    if (!mxIsCell(cells) || mxGetM(cells) != 4 || mxIsEmpty(cells))
        refuse_field(r, "layers", cells, "a cell with four maps for each layer");
    transformer_layer *layers = run_allocate(r, mxGetN(cells), sizeof *layers);
    size_t hidden = 0;
    for (size_t k = 0; k < mxGetN(cells); k++) {
        mwIndex first = (mwIndex)(4 * k);
        layers[k].ask = read_map(r, "layers", mxGetCell(cells, first), channels, 3 * channels);
        layers[k].mix = read_map(r, "layers", mxGetCell(cells, first + 1), channels, channels);
        layers[k].widen = read_map(r, "layers", mxGetCell(cells, first + 2), channels, hidden);
        hidden = layers[k].widen.outputs;
        layers[k].narrow = read_map(r, "layers", mxGetCell(cells, first + 3), hidden, channels);
    }
    return layers;
}

static transformer read_transformer(run *r, const mxArray *from, size_t tokens, size_t pixels) {
    transformer t = {.tokens = tokens};
    t.embed = read_map(r, "embed", get_field(r, from, "embed"), pixels, 0);
    size_t channels = t.embed.outputs;
    t.positions = read_singles(r, "positions", get_field(r, from, "positions"), tokens, channels);
    t.layers = read_layers(r, get_field(r, from, "layers"), channels);
    t.epsilon = *read_singles(r, "epsilon", get_field(r, from, "epsilon"), 1, 1);
    read_size_field(r, from, "heads", 1, &t.heads);
    if (channels % t.heads != 0)
        refuse_field(r, "heads", get_field(r, from, "heads"), "a divisor of the channels");
    return t;
}

static tap_list read_taps(run *r, const mxArray *value, size_t layer_count) {
    matrix numbers = read_matrix(r, value, 1, 0);
    size_t *layers = run_allocate(r, numbers.columns, sizeof *layers);
    double least = 1;
    for (size_t i = 0; i < numbers.columns; i++) {
        const double *number = (const double *)numbers.data + i;
        if (!are_whole(number, 1, least, (double)layer_count))
            refuse_field(r, "taps", value, "rising numbers of the network's layers");
        layers[i] = (size_t)*number;
        least = *number + 1;
    }
    return (tap_list){layers, numbers.columns};
}

void network_command(call *c) {
    run *r = &c->run;
    const float *patches = read_singles(r, "patches", c->inputs[1], 0, 0);
    size_t tokens = mxGetM(c->inputs[1]), pixels = (size_t)mxGetDimensions(c->inputs[1])[1];
    size_t count = mxGetN(c->inputs[1]) / pixels;

    transformer t = read_transformer(r, c->inputs[0], tokens, pixels);
    tap_list taps = read_taps(r, c->inputs[2], mxGetN(get_field(r, c->inputs[0], "layers")));
    shape each = {3, {tokens, t.embed.outputs, taps.count}, REAL};
    c->outputs[0] = make_output(r, &each, count, ELEMENT_SINGLE);
    run_transformer(r, &t, patches, count, taps, mxGetData(c->outputs[0]));
}
