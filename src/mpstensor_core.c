/* The one door from the package's .m code to its C code. The help is in inst/mpstensor_core.m. */
#include <limits.h>
#include <string.h>

#include "internal/internal.h"

/* Some commands have steps, which a second word names. The counts leave those words out. */
typedef struct {
    const char *name, *step;
    void (*run)(call *c);
    int least_inputs, most_inputs, least_outputs, most_outputs;
} command;

static const command COMMANDS[] = {
    {"alone", NULL, alone_command, 1, INT_MAX, 0, 2},
    {"compress", NULL, compress_command, 2, 3, 0, 2},
    {"confine", NULL, confine_command, 1, 1, 0, 0},
    {"contract", NULL, contract_command, 2, INT_MAX, 0, 1},
    {"decompress", NULL, decompress_command, 3, 3, 0, 1},
    {"describe", NULL, describe_command, 1, 1, 0, 1},
    {"fits", NULL, fits_command, 2, 2, 0, 1},
    {"folds", NULL, folds_command, 5, 5, 0, 1},
    {"gaps", "cut", gaps_cut_command, 3, 3, 0, 1},
    {"gaps", "fit", gaps_fit_command, 6, 6, 0, 1},
    {"gaps", "pass", gaps_pass_command, 3, 3, 0, 1},
    {"gaps", "refill", gaps_refill_command, 8, 8, 0, 1},
    {"gaps", "smooth", gaps_smooth_command, 6, 6, 0, 1},
    {"kernel", "matrix", kernel_matrix_command, 2, 2, 0, 1},
    {"kernel", "sums", kernel_sums_command, 3, 3, 2, 2},
    {"kernel", "times", kernel_times_command, 3, 3, 0, 1},
    {"lift", NULL, lift_command, 2, 2, 0, 1},
    {"modes", NULL, modes_command, 2, INT_MAX, 0, 1},
    {"nearest", NULL, nearest_command, 4, 5, 0, 2},
    {"network", NULL, network_command, 3, 3, 0, 1},
    {"pages", "logarithm", pages_logarithm_command, 1, 1, 0, 1},
    {"pages", "square", pages_square_command, 1, 1, 0, 1},
    {"pages", "whiten", pages_whiten_command, 2, 2, 0, 1},
    {"same", NULL, same_command, 2, 2, 0, 1},
    {"scramble", NULL, scramble_command, 2, 2, 0, 1},
    {"table", NULL, table_command, 3, 6, 0, 3},
    {"train", "array", train_array_command, 3, 3, 2, 2},
    {"train", "balance", train_balance_command, 2, 2, 0, 1},
    {"train", "dot", train_dot_command, 2, 2, 2, 2},
    {"train", "entries", train_entries_command, 2, 2, 0, 1},
    {"train", "norm", train_norm_command, 1, 1, 2, 2},
    {"train", "round", train_round_command, 3, 3, 3, 3},
};

static const command *find_command(call *c) {
    phrase name = read_text(c->inputs[0]);
    for (const command *each = COMMANDS; each < COMMANDS + sizeof COMMANDS / sizeof *each; each++)
        if (strcmp(name.text, each->name) == 0 &&
            (!each->step || is_text(c->inputs[1], each->step)))
            return each;
    run_fail(&c->run, "usage", "%s is no command of mpstensor_core, or has no such step",
             describe(c->inputs[0]).text);
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    const char *usage = "mpstensor_core (command, ...); see src/internal/internal.h";
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    check_counts(&c, 2, INT_MAX, INT_MAX, usage);
    const command *found = find_command(&c);

    int words = found->step ? 2 : 1;
    c.inputs += words;
    c.input_count -= words;
    check_counts(&c, found->least_inputs, found->most_inputs, found->most_outputs, usage);
    if (nlhs < found->least_outputs)
        run_fail(&c.run, "usage", "this command has %d outputs", found->least_outputs);
    found->run(&c);
}
