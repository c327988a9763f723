/* The one door from the package's .m code to its C code. The help is in inst/mpstensor_core.m. */
#include <limits.h>
#include <string.h>

#include "internal/internal.h"

static const struct {
    const char *name;
    void (*run)(call *c);
} commands[] = {
    {"alone", alone_command},        {"compress", compress_command},
    {"contract", contract_command},  {"decompress", decompress_command},
    {"describe", describe_command},  {"fits", fits_command},
    {"folds", folds_command},        {"kernel", kernel_command},
    {"lift", lift_command},          {"modes", modes_command},
    {"nearest", nearest_command},    {"pages", pages_command},
    {"same", same_command},          {"scramble", scramble_command},
    {"table", table_command},        {"confine", confine_command},
    {"train", tensor_train_command}, {"gaps", gaps_command},
    {"network", network_command},
};

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    check_counts(&c, 1, INT_MAX, INT_MAX, "mpstensor_core (command, ...)");
    phrase name = read_text(prhs[0]);
    c.inputs++;
    c.input_count--;
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        if (strcmp(name.text, commands[i].name) == 0) {
            commands[i].run(&c);
            return;
        }
    run_fail(&c.run, "usage", "%s is no command of mpstensor_core", describe(prhs[0]).text);
}
