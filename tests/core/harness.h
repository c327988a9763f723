/* A host for the core that needs no Octave, and can make things fail. */
#pragma once

#include "methods/tasks.h"

#define CHECK(condition) ((condition) ? (void)0 : check_failed(#condition, __FILE__, __LINE__))
_Noreturn void check_failed(const char *condition, const char *file, int line);

/* Seeded: one in [-1, 1), and one from 1 to `most`. */
double random_real(void);
size_t random_size(size_t most);

/* Does the work in a run of its own. Returns the cause of its failure, or "". */
const char *attempt(void (*work)(run *, void *state), void *state);

/* A call that fails once, when its countdown reaches 0. A negative countdown never does. */
typedef enum { MALLOC, POLL, THREAD, DSTERF, DSTEMR, DSTEDC, DGESDD, FAULT_COUNT } fault;
extern long countdown[FAULT_COUNT];
bool strikes(fault which);

/* Whether the made-up BLAS libraries of test_threads.c have their own thread counts. */
bool blas_is_released(void);

void test_limits(void);
void test_threads(void);
void test_products(void);
void test_order(void);
void test_nearest(void);
void test_ridge(void);
void test_folds(void);
void test_gaps(void);
void test_training(void);
void test_trains(void);
void test_failures(void);
void test_codec(void);
