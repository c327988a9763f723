#include <float.h>
#include <limits.h>
#include <math.h>
#include <string.h>

#include "decomposition.h"

/* What a value may be. Numbers lie from `least` to `most`. */
typedef enum { ANYTHING, SOLVER, WAY_WITH_GAPS, NUMBER, WHOLE_NUMBER, WHOLE_NUMBERS } value_kind;

typedef struct {
    const char *name;
    int group;
    value_kind kind;
    const char *wanted;
    double least, most;
} option;

static const option TABLE[OPTION_COUNT] = {
    {"Center", TAKES_CENTER, WHOLE_NUMBER, "true or false", 0, 1},
    {"Ranks", TAKES_RANKS, WHOLE_NUMBERS, "whole numbers of at least 1", 1, 1e15},
    {"MaxRank", TAKES_RANKS, WHOLE_NUMBERS, "whole numbers of at least 1", 1, HUGE_VAL},
    {"Tolerance", TAKES_TOLERANCE, NUMBER, "in (0, 1]", DBL_TRUE_MIN, 1},
    {"CoreSize", TAKES_TRAINING, WHOLE_NUMBERS, "whole numbers of at least 1", 1, HUGE_VAL},
    {"Left", TAKES_ORDER, WHOLE_NUMBERS, "a list of mode numbers", 1, MAX_ORDER},
    {"Right", TAKES_ORDER, WHOLE_NUMBERS, "a list of mode numbers", 1, MAX_ORDER},
    {"MaxIter", TAKES_SWEEPS, WHOLE_NUMBER, "a whole number of at least 0", 0, INT_MAX},
    {"Convergence", TAKES_SWEEPS, NUMBER, "in [0, 1]", 0, 1},
    {"Labels", TAKES_LABELS, ANYTHING, NULL, 0, 0},
    {"SampleDim", TAKES_SAMPLE_DIM, WHOLE_NUMBER, "the number of a dimension", 1, MAX_ORDER},
    {"Missing", TAKES_MISSING, WAY_WITH_GAPS, "'error' or 'fill'", 0, 0},
    {"Solver", TAKES_TRAINING, SOLVER, "'auto', 'gram', 'svd' or 'krylov'", 0, 0},
    {"Verbose", TAKES_TRAINING, WHOLE_NUMBER, "true or false", 0, 1},
    {"Distributed", TAKES_TRAINING, WHOLE_NUMBER, "true or false", 0, 1},
};

static bool is_word(const mxArray *value, const char *word) {
    return same_letters(read_text(value).text, word);
}

int find_solver(const mxArray *value) {
    const char *names[] = {[SOLVER_AUTO] = "auto",
                           [SOLVER_GRAM] = "gram",
                           [SOLVER_SVD] = "svd",
                           [SOLVER_KRYLOV] = "krylov"};
    int found = SOLVER_KRYLOV;
    while (found >= 0 && !is_word(value, names[found]))
        found--;
    return found;
}

static bool accepts(const option *row, const mxArray *value) {
    double numbers[MAX_ORDER];
    int count = read_numbers(value, numbers, MAX_ORDER);
    switch (row->kind) {
    case SOLVER:
        return find_solver(value) >= 0;
    case WAY_WITH_GAPS:
        return is_word(value, "error") || is_word(value, "fill");
    case NUMBER:
        return count == 1 && numbers[0] >= row->least && numbers[0] <= row->most;
    case WHOLE_NUMBER:
        return count == 1 && are_whole(numbers, 1, row->least, row->most);
    case WHOLE_NUMBERS:
        return count >= 0 && are_whole(numbers, count, row->least, row->most);
    default:
        return true;
    }
}

static const option *find_option(run *r, const mxArray *name, int takes) {
    phrase given = read_text(name), valid = {""};
    for (const option *row = TABLE; row < TABLE + OPTION_COUNT; row++) {
        if (!(row->group & takes))
            continue;
        if (same_letters(given.text, row->name))
            return row;
        extend_phrase(&valid, ", ", row->name);
    }
    run_fail(r, "unknownOption", "%s is not an option; the options are %s", describe(name).text,
             valid.text);
}

options read_options(call *c, int first, int takes) {
    options given = {{NULL}};
    for (int at = first; at < c->input_count; at += 2) {
        const option *row = find_option(&c->run, c->inputs[at], takes);
        if (at + 1 == c->input_count)
            run_fail(&c->run, "option", "'%s' has no value; options come in name/value pairs",
                     row->name);

        /* [] stands for the default, but a side of the chain or the labels may be empty. */
        const mxArray *value = c->inputs[at + 1];
        if (mxIsDouble(value) && mxIsEmpty(value) && !(row->group & (TAKES_ORDER | TAKES_LABELS)))
            value = NULL;
        if (value && !accepts(row, value))
            run_fail(&c->run, "option", "'%s' is %s; it must be %s", row->name,
                     describe(value).text, row->wanted);
        given.values[row - TABLE] = value;
    }
    return given;
}

bool asks_for_cluster(const call *c) {
    bool asks = false;
    for (int at = 1; at + 1 < c->input_count; at++)
        if (is_word(c->inputs[at], "Distributed"))
            asks = number_in(c->inputs[at + 1]) == 1;
    return asks;
}

bool asks_to_fill(const options *given, const mxArray *trained) {
    const mxArray *way = option_value(given, "Missing");
    if (!way && trained)
        way = mxGetField(trained, 0, "missing");
    return way && is_word(way, "fill");
}

const mxArray *option_value(const options *given, const char *name) {
    for (int i = 0; i < OPTION_COUNT; i++)
        if (strcmp(TABLE[i].name, name) == 0)
            return given->values[i];
    return NULL;
}

double option_number(const options *given, const char *name, double otherwise) {
    const mxArray *value = option_value(given, name);
    return value ? mxGetScalar(value) : otherwise;
}

int sample_dim_of(const options *given) { return (int)option_number(given, "SampleDim", 0); }
