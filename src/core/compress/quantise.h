/* From a core's coefficients to levels. */
#ifndef QUANTISE_H
#define QUANTISE_H

#include <stdint.h>

#include "system/sizes.h"

/* Cores and their levels are padded with zeros to this count. */
static inline size_t padded_size(const shape *core) { return round_up(element_count(core), 32); }

/* Returns the sum of the squared errors. `spare` has 4 x padded_size bytes, which start as zeros.
 */
double quantise(const shape *core, const float *coefficients, double step, uint8_t *spare,
                int32_t *levels);

#endif
