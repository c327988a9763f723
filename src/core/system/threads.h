/* Threads that live for one piece of work. None is left to spin against BLAS's own, or to be
 * caught inside a MEX file that `clear all` unloads. */
#pragma once

/* The processors that this process may use, or OMP_NUM_THREADS if that is fewer. */
int thread_count(void);

/* Calls work(state, lane) once for each lane, side by side as far as threads can be had.
 * With several lanes, BLAS is held to one thread meanwhile. */
void run_lanes(int lanes, void (*work)(const void *state, int lane), const void *state);
