/* The Gaussian kernel behind kernel_train. */
#include <string.h>

#include "internal.h"
#include "ridge/gaussian.h"

static double *reserve_matrix(run *r, mxArray **slot, size_t rows, size_t columns) {
    return reserve_output(r, slot, &(shape){1, {rows}, REAL}, columns);
}

void kernel_command(call *c) {
    run *r = &c->run;
    const char *usage = "mpstensor_core ('kernel', command, ...); see internal.h";
    check_counts(c, 3, 4, 2, usage);
    phrase command = read_text(c->inputs[0]);
    matrix landmarks = read_rows(r, c->inputs[2], 0);
    matrix samples = read_matrix(r, c->inputs[1], 0, landmarks.columns);
    if (strcmp(command.text, "matrix") == 0 && c->output_count <= 1) {
        kernel_matrix(r, &samples, &landmarks,
                      reserve_matrix(r, c->outputs, samples.rows, landmarks.rows));
    } else if (strcmp(command.text, "times") == 0 && c->input_count == 4 && c->output_count <= 1) {
        matrix weights = read_matrix(r, c->inputs[3], landmarks.rows, 0);
        kernel_times(r, &samples, &landmarks, &weights,
                     reserve_matrix(r, c->outputs, samples.rows, weights.columns));
    } else if (strcmp(command.text, "sums") == 0 && c->input_count == 4 && c->output_count == 2) {
        matrix targets = read_matrix(r, c->inputs[3], samples.rows, 0);
        double *triangle =
            reserve_matrix(r, c->outputs, landmarks.rows * (landmarks.rows + 1) / 2, 1);
        kernel_sums(r, &samples, &landmarks, &targets, triangle,
                    reserve_matrix(r, c->outputs + 1, landmarks.rows, targets.columns));
    } else {
        run_fail(r, "usage", "the form is %s", usage);
    }
}
