/* The same work on many small matrices, which lie one after another and are shared among threads.
 */
#pragma once

#include "system/run.h"

typedef struct {
    const double *data;
    size_t rows, columns, count;
} pages;

/* Writes A' A for each page. */
void square_pages(run *r, const pages *a, double *out);

/* Writes the logarithm of each symmetric page. An eigenvalue that is not positive counts as tiny.
 */
void take_logarithms(run *r, const pages *a, double *out);

/* Writes B / chol(A) for each pair of pages, or zeros where A is not positive definite. */
void whiten_pages(run *r, const pages *a, const pages *b, double *out);
