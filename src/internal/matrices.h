/* Matrices of doubles among the inputs of an internal command. */
#ifndef MATRICES_H
#define MATRICES_H

#include "../gateway/value.h"
#include "kernels/matrix.h"
#include "system/run.h"

/* With so many rows and columns, where 0 stands for any number. It must have a column. */
matrix read_matrix(run *r, const mxArray *value, size_t rows, size_t columns);

/* The same, for one that must have a row. */
matrix read_rows(run *r, const mxArray *value, size_t columns);

#endif
