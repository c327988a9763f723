/* Which modes stand on which side of the sample mode in an MPS chain. */
#pragma once

#include "system/sizes.h"

typedef struct {
    int modes[MAX_ORDER]; /* in chain order, counted from 0 */
    int left_count;
} mode_order;

/* The split whose size products are nearest, the smaller on the left, and each side sorted. */
mode_order balanced_order(const shape *sample);

/* Sorts modes by size, falling or rising; equal ones stay as they are. */
void sort_modes(const shape *sample, int *modes, int count, int falling);
