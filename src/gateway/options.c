#include "options.h"

#include <limits.h>
#include <math.h>

#include "value.h"

static bool is_number(const mxArray *value, double *number) {
    return read_numbers(value, number, 1) == 1;
}

static bool is_list(const mxArray *value, double most) {
    double numbers[MAX_ORDER];
    int count = read_numbers(value, numbers, MAX_ORDER);
    return count >= 0 && are_whole(numbers, count, 1, most);
}

static bool is_flag(const mxArray *value) {
    double x = 0;
    return is_number(value, &x) && are_whole(&x, 1, 0, 1);
}

static bool is_count(const mxArray *value) {
    double x = 0;
    return is_number(value, &x) && are_whole(&x, 1, 0, INT_MAX);
}

static bool is_fraction(const mxArray *value) {
    double x = 0;
    return is_number(value, &x) && x >= 0 && x <= 1;
}

static bool is_tolerance(const mxArray *value) {
    return is_fraction(value) && mxGetScalar(value) > 0;
}

static bool is_ranks(const mxArray *value) { return is_list(value, 1e15); }
static bool is_caps(const mxArray *value) { return is_list(value, HUGE_VAL); }
static bool is_modes(const mxArray *value) { return is_list(value, MAX_ORDER); }
static bool is_dimension(const mxArray *value) { return is_count(value) && is_modes(value); }

static bool is_solver(const mxArray *value) {
    phrase p = read_text(value);
    return same_letters(p.text, "auto") || same_letters(p.text, "gram") ||
           same_letters(p.text, "svd") || same_letters(p.text, "krylov");
}

static bool is_way_with_gaps(const mxArray *value) {
    phrase p = read_text(value);
    return same_letters(p.text, "error") || same_letters(p.text, "fill");
}

static const struct {
    const char *name;
    int group;
    bool (*accepts)(const mxArray *);
    const char *wanted;
    bool may_be_empty; /* elsewhere [] stands for the default */
} TABLE[OPTION_COUNT] = {
    [OPTION_CENTER] = {"Center", TAKES_CENTER, is_flag, "true or false", false},
    [OPTION_RANKS] = {"Ranks", TAKES_RANKS, is_ranks, "whole numbers of at least 1", false},
    [OPTION_MAX_RANK] = {"MaxRank", TAKES_RANKS, is_caps, "whole numbers of at least 1", false},
    [OPTION_TOLERANCE] = {"Tolerance", TAKES_TOLERANCE, is_tolerance, "in (0, 1]", false},
    [OPTION_CORE_SIZE] = {"CoreSize", TAKES_TRAINING, is_caps, "whole numbers of at least 1",
                          false},
    [OPTION_LEFT] = {"Left", TAKES_ORDER, is_modes, "a list of mode numbers", true},
    [OPTION_RIGHT] = {"Right", TAKES_ORDER, is_modes, "a list of mode numbers", true},
    [OPTION_MAX_ITER] = {"MaxIter", TAKES_SWEEPS, is_count, "a whole number of at least 0", false},
    [OPTION_CONVERGENCE] = {"Convergence", TAKES_SWEEPS, is_fraction, "in [0, 1]", false},
    [OPTION_LABELS] = {"Labels", TAKES_LABELS, NULL, NULL, true},
    [OPTION_SAMPLE_DIM] = {"SampleDim", TAKES_SAMPLE_DIM, is_dimension, "the number of a dimension",
                           false},
    [OPTION_MISSING] = {"Missing", TAKES_MISSING, is_way_with_gaps, "'error' or 'fill'", false},
    [OPTION_SOLVER] = {"Solver", TAKES_TRAINING, is_solver, "'auto', 'gram', 'svd' or 'krylov'",
                       false},
    [OPTION_VERBOSE] = {"Verbose", TAKES_TRAINING, is_flag, "true or false", false},
    [OPTION_DISTRIBUTED] = {"Distributed", TAKES_TRAINING, is_flag, "true or false", false},
};

const char *option_name(option which) { return TABLE[which].name; }

static option find_option(run *r, const mxArray *name, int takes) {
    phrase given = read_text(name), valid = {""};
    for (option each = 0; each < OPTION_COUNT; each++) {
        if (!(TABLE[each].group & takes))
            continue;
        if (same_letters(given.text, TABLE[each].name))
            return each;
        extend_phrase(&valid, ", ", TABLE[each].name);
    }
    run_fail(r, "unknownOption", "%s is not an option; the options are %s", describe(name).text,
             valid.text);
}

options read_options(call *c, int first, int takes) {
    options given = {{NULL}};
    for (int at = first; at < c->input_count; at += 2) {
        option i = find_option(&c->run, c->inputs[at], takes);
        if (at + 1 == c->input_count)
            run_fail(&c->run, "option", "'%s' has no value; options come in name/value pairs",
                     TABLE[i].name);
        const mxArray *value = c->inputs[at + 1];
        if (mxIsDouble(value) && mxIsEmpty(value) && !TABLE[i].may_be_empty)
            value = NULL;
        if (value && TABLE[i].accepts && !TABLE[i].accepts(value))
            run_fail(&c->run, "option", "'%s' is %s; it must be %s", TABLE[i].name,
                     describe(value).text, TABLE[i].wanted);
        given.values[i] = value;
    }
    return given;
}

bool asks_for_cluster(const call *c) {
    bool asks = false;
    for (int at = 1; at + 1 < c->input_count; at++)
        if (same_letters(read_text(c->inputs[at]).text, TABLE[OPTION_DISTRIBUTED].name))
            asks = is_flag(c->inputs[at + 1]) && mxGetScalar(c->inputs[at + 1]) != 0;
    return asks;
}

bool asks_to_fill(const options *given, const mxArray *trained) {
    const mxArray *way = given->values[OPTION_MISSING];
    if (!way && trained)
        way = mxGetField(trained, 0, "missing");
    return way && same_letters(read_text(way).text, "fill");
}

double option_number(const options *given, option which, double otherwise) {
    return given->values[which] ? mxGetScalar(given->values[which]) : otherwise;
}

int sample_dim_of(const options *given) { return (int)option_number(given, OPTION_SAMPLE_DIM, 0); }
