/* Cholesky factors of middling size on one thread, where LAPACK reaches half of what products do.
 */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* `a` is [A B], with n rows, `columns` columns in all, and the upper triangle of A. It becomes
 * [U inv(U')*B], where U' U = A. The result is false if A is not positive definite. */
bool factor_doubles(double *a, size_t n, size_t columns, double *room);
bool factor_floats(float *a, size_t n, size_t columns, double *room);

/* The doubles that either needs in `room`. */
size_t factor_room(size_t n);
