/* The Gaussian kernel behind kernel_train. */
#include <string.h>

#include "../gateway/array.h"
#include "../gateway/call.h"
#include "../gateway/value.h"
#include "internal.h"
#include "ridge/gaussian.h"
#include "ridge/trials.h"

/* A full real matrix of one class, with so many rows and columns; 0 stands for any number. */
static matrix read_matrix(run *r, const mxArray *value, mxClassID type, size_t rows,
                          size_t columns) {
    if (!value || mxGetClassID(value) != type || mxIsComplex(value) || mxIsSparse(value) ||
        mxGetNumberOfDimensions(value) != 2 || (rows && mxGetM(value) != rows) ||
        mxGetN(value) == 0 || (columns && mxGetN(value) != columns))
        run_fail(r, "featureSize", "%s is not a matrix of the class and size that the others need",
                 value ? describe(value).text : "nothing");
    return (matrix){mxGetData(value), mxGetM(value), mxGetN(value), larger(mxGetM(value), 1),
                    false};
}

static matrix read_rows(run *r, const mxArray *value, mxClassID type, size_t columns) {
    matrix m = read_matrix(r, value, type, 0, columns);
    if (m.rows == 0)
        run_fail(r, "emptyData", "at least one row is needed");
    return m;
}

static double *reserve_matrix(run *r, mxArray **slot, size_t rows, size_t columns) {
    return reserve_output(r, slot, &(shape){1, {rows}}, columns);
}

/* Each row of the cell is {train, test, targets, [gamma, ridge]}, all singles. */
static mxArray *run_trials(run *r, const mxArray *table) {
    if (!mxIsCell(table) || mxGetNumberOfDimensions(table) != 2 || mxGetN(table) != 4)
        run_fail(r, "usage", "the trials must be a cell of four columns");
    size_t count = mxGetM(table);
    trial_problem *problems = run_allocate(r, count + 1, sizeof *problems);
    mxArray *results = mxCreateCellMatrix((mwSize)count, 1);
    for (size_t i = 0; i < count; i++) {
        const mxArray *cells[4];
        for (size_t j = 0; j < 4; j++)
            cells[j] = mxGetCell(table, (mwIndex)(i + j * count));
        matrix train = read_rows(r, cells[0], mxSINGLE_CLASS, 0);
        matrix test = read_rows(r, cells[1], mxSINGLE_CLASS, train.columns);
        matrix targets = read_matrix(r, cells[2], mxSINGLE_CLASS, train.rows, 0);
        const float *settings = read_matrix(r, cells[3], mxSINGLE_CLASS, 1, 2).data;

        mxArray *values = mxCreateNumericMatrix((mwSize)test.rows, (mwSize)targets.columns,
                                                mxSINGLE_CLASS, mxREAL);
        mxSetCell(results, (mwIndex)i, values);
        problems[i] = (trial_problem){train.rows,  test.rows,        train.columns, targets.columns,
                                      train.data,  test.data,        targets.data,  settings[0],
                                      settings[1], mxGetData(values)};
    }
    solve_trials(r, problems, count);
    return results;
}

void kernel_command(call *c) {
    run *r = &c->run;
    const char *usage = "mpstensor_core ('kernel', command, ...); see internal.h";
    check_counts(c, 2, 4, 2, usage);
    phrase command = read_text(c->inputs[0]);
    if (strcmp(command.text, "trials") == 0) {
        check_counts(c, 2, 2, 1, usage);
        c->outputs[0] = run_trials(r, c->inputs[1]);
        return;
    }

    check_counts(c, 3, 4, 2, usage);
    matrix landmarks = read_rows(r, c->inputs[2], mxDOUBLE_CLASS, 0);
    matrix samples = read_matrix(r, c->inputs[1], mxDOUBLE_CLASS, 0, landmarks.columns);
    if (strcmp(command.text, "matrix") == 0 && c->output_count <= 1) {
        kernel_matrix(r, &samples, &landmarks,
                      reserve_matrix(r, c->outputs, samples.rows, landmarks.rows));
    } else if (strcmp(command.text, "times") == 0 && c->input_count == 4 && c->output_count <= 1) {
        matrix weights = read_matrix(r, c->inputs[3], mxDOUBLE_CLASS, landmarks.rows, 0);
        kernel_times(r, &samples, &landmarks, &weights,
                     reserve_matrix(r, c->outputs, samples.rows, weights.columns));
    } else if (strcmp(command.text, "sums") == 0 && c->input_count == 4 && c->output_count == 2) {
        matrix targets = read_matrix(r, c->inputs[3], mxDOUBLE_CLASS, samples.rows, 0);
        double *triangle =
            reserve_matrix(r, c->outputs, landmarks.rows * (landmarks.rows + 1) / 2, 1);
        kernel_sums(r, &samples, &landmarks, &targets, triangle,
                    reserve_matrix(r, c->outputs + 1, landmarks.rows, targets.columns));
    } else {
        run_fail(r, "usage", "the form is %s", usage);
    }
}
