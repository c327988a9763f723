/* From a core's coefficients to levels. */
#include "part.h"

#include <math.h>
#include <string.h>

#include "system/compiler.h"

/* Rounding up costs bits, and most where a level has no large neighbours. So a size is rounded up
 * from 1 - its allowance, which grows with them. */
static const float LEAST_ALLOWANCE = 0.15F, PER_NEIGHBOUR = 0.25F, MOST_ALLOWANCE = 0.45F;

enum { WAYS = 32 };

ANY_VECTOR_WIDTH static double quantise_by_neighbours(const shape *core,
                                                      const float *restrict coefficients,
                                                      float gain, uint8_t *spare,
                                                      int32_t *restrict levels) {
    size_t count = padded_size(core);
    uint8_t *restrict large = spare + count, *restrict near = spare + 3 * count;
    for (size_t i = 0; i < count; i++) {
        float size = fabsf(coefficients[i]) * gain;
        large[i] = (uint8_t)((size > 0.6F) + (size > 1.5F));
    }

    /* At an edge this looks at another row, which does little harm. */
    memset(near, 0, count);
    for (int a = 0; a < core->order; a++) {
        if (core->sizes[a] == 1)
            continue;
        size_t stride = product(core->sizes, a);
        const uint8_t *before = large - stride, *after = large + stride;
        for (size_t i = 0; i < count; i++)
            near[i] = (uint8_t)(near[i] + before[i] + after[i]);
    }

    const float per_neighbour = PER_NEIGHBOUR / (float)core->order;
    float squares[WAYS] = {0};
    for (size_t start = 0; start < count; start += WAYS)
        NOT_UNROLLED
    for (size_t j = 0; j < WAYS; j++) {
        float x = coefficients[start + j] * gain;
        float allowance = LEAST_ALLOWANCE + per_neighbour * (float)near[start + j];
        allowance = allowance < MOST_ALLOWANCE ? allowance : MOST_ALLOWANCE;
        int32_t level = (int32_t)(x + copysignf(allowance, x));
        levels[start + j] = level;
        squares[j] += (x - (float)level) * (x - (float)level);
    }

    double sum = 0;
    for (size_t j = 0; j < WAYS; j++)
        sum += squares[j];
    return sum;
}

double quantise(const shape *core, const float *coefficients, double step, uint8_t *spare,
                int32_t *levels) {
    return step * step *
           quantise_by_neighbours(core, coefficients, (float)(1 / step), spare, levels);
}
