/* The commands of mpstensor_core, with their forms. Each sees the call without its own names. */
#pragma once

#include "../gateway/gateway.h"
#include "kernels/matrix.h"

/* [a, b] = (name, ...) calls a function with BLAS held to one thread. */
void alone_command(call *c);

/* [packed, facts] = (X, [tolerance, max_error, is_logical, is_complex], fill) for a real array or
 * a source. `fill` may be left out. `facts` is X's own bytes, the relative error, the largest, and
 * a value that looks like a fill value, or 0. */
void compress_command(call *c);

/* (seconds) has the process end at a crash, or after so much more processor time, with the
 * signal's number as its status. It then prints nothing and dumps nothing. */
void confine_command(call *c);

/* [is_logical, is_complex, sizes] = (packed), as one row. */
void describe_command(call *c);

/* Y = (packed, skipped, sizes) is the box of these sizes, after so many entries of each mode. */
void decompress_command(call *c);

/* Z = (vectors, Y, 'SampleDim', d) multiplies samples by rank-one tensors. `vectors` has
 * `sample_size`, `mean` (or []) and `factors`: for each mode a matrix of p columns, or [] to leave
 * the mode open. Z is p x the open modes x the samples. */
void contract_command(call *c);

/* good = (value, sizes) says whether a value is finite real doubles of these sizes, in which NaN
 * stands for any but 0. */
void fits_command(call *c);

/* found = (part, truth, rules, settings, measure) is samples x results x settings, with 0 for the
 * samples that are not held out. `part` is a mpstensor.search.fold_features. `truth` has the
 * columns `index`, `fold` and `is_held`, and `targets` and `class_factors`; see folds/trials.h.
 * `rules` has 'means', 'votes', 'gaussian' or 'gaps' for each of a struct array of `settings`. The
 * measure is 'evidence', 'margins' or 'gaps'. */
void folds_command(call *c);

/* For an array X with NaN in its gaps, and a filling Y of it; see core/gaps. Places count from 1,
 * and `first_block` has those of its entries. The votes are two columns: the sums, and their
 * weights. */
void gaps_smooth_command(call *c); /* Y(:) = (X, Y, weights, couplings, tension, steps) */
void gaps_cut_command(call *c);    /* blocks = (Y, first_block, corners) */
void gaps_refill_command(call *c); /* votes = (those, X, kinds, means, covariances, precisions) */
void gaps_pass_command(call *c);   /* next = (left, picks, slices) */
void gaps_fit_command(call *c);    /* slices = (left, picks, right, values, slice_count, ridge) */

/* With K(i, j) = exp(-|F(i, :) - L(j, :)|^2): */
void kernel_matrix_command(call *c); /* K = (F, L) */
void kernel_times_command(call *c);  /* V = (F, L, W) is K * W */
void kernel_sums_command(call *c); /* [A, B] = (F, L, Y): K' * K's upper triangle, packed; K' * Y */

/* Z = (lift, Y). `lift` has `name`, a `sample_size` of three sizes, and its plug-in's fields. */
void lift_command(call *c);

/* Z = (matrices, Y, 'SampleDim', d) multiplies samples by a matrix along each mode. `matrices` has
 * `sample_size` and `factors`: for each mode a matrix of old size x new size, or [] for none. */
void modes_command(call *c);

/* [rows, distances] = (known, F, k, by_angle, keys) finds the k rows of `known` nearest to each row
 * of F, as columns. Ties go to the lower key. */
void nearest_command(call *c);

/* T = (network, patches, taps) is tokens x channels x taps x pictures: what each of the layers in
 * `taps` puts out, normalised. `patches` is tokens x pixels x pictures. For `network`, see
 * mpstensor.network.read. All arrays are singles. */
void network_command(call *c);

/* For each page A(:, :, k), as one stack: */
void pages_square_command(call *c);    /* C = (A) is A' * A */
void pages_logarithm_command(call *c); /* L = (A) is logm(A), for a positive definite A */
void pages_whiten_command(call *c);    /* Z = (A, B) is B / chol(A) */

/* keys = (count, seed) is a column of distinct whole numbers below 2^32 that look random. `seed` is
 * one or more whole numbers. */
void scramble_command(call *c);

/* same = (a, b) says whether two values are alike in every bit. Arrays that share their memory are
 * not read. Sparse and complex arrays, handles and objects are never the same. */
void same_command(call *c);

/* A table is bytes of UTF-8, with a character that separates its fields. Empty records do not
 * count.
 *
 * facts = ('records', bytes, separator) has a column for each record: its line, its number of
 * fields (0 if a quote is broken), the place of its last field that is not empty, and how many rows
 * of empty cells lie above it.
 *
 * [values, kinds, lengths] = ('values', bytes, separator, width, count) have a column for each of
 * the first `count` records; the kinds are cell_kind's. The texts' lengths are modulo 256.
 *
 * texts = ('texts', bytes, separator, first, last, count) is the same as a cell, of the fields from
 * `first` to `last`. */
void table_command(call *c);

/* For tensor trains, each given as a cell of its cores. `most` has a cap for each core; the last is
 * idle. */
void train_balance_command(call *c); /* shifts = (C, exponent); see find_shifts */
void train_array_command(call *c);   /* [C, error] = (A, tolerance, most) */
void train_round_command(call *c);   /* [C, error, spectra] = (C, tolerance, most) */
void train_norm_command(call *c);    /* [f, e] = (C), where the number is f * 2^e */
void train_dot_command(call *c);     /* [f, e] = (A, B) */
void train_entries_command(call *c); /* values = (C, subscripts) */

/* ---- matrices.c: real doubles among the inputs and outputs ---- */

/* There must be `count`, or with 0 any number but none. */
const double *read_entries(run *r, const mxArray *value, size_t count);

/* The same, for whole numbers from 1 to `most`. They become places, which count from 0. */
size_t *read_places(run *r, const mxArray *value, size_t count, size_t most);

/* With so many rows and columns, where 0 stands for any number. It must have a column. */
matrix read_matrix(run *r, const mxArray *value, size_t rows, size_t columns);

/* The same, for one that must have a row. */
matrix read_rows(run *r, const mxArray *value, size_t columns);

double *reserve_matrix(call *c, int output, size_t rows, size_t columns);
