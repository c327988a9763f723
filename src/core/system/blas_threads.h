/* Holds whichever BLAS is loaded to one thread, while ours are at work or the matrix is small. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { BLAS_CONTROL_COUNT = 6 };

typedef struct {
    bool held;
    int64_t before[BLAS_CONTROL_COUNT];
} blas_hold;

/* Does nothing unless `wanted`. The run must not fail or poll before the release. */
blas_hold hold_blas(bool wanted);
void release_blas(const blas_hold *hold);

/* Some settings belong to one thread. A new thread calls this while its parent has a hold. */
void hold_blas_in_new_thread(void);
