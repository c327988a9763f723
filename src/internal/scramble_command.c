/* Numbers that look random and depend on their seed alone, on any machine. */
#include <math.h>

#include "internal.h"

enum { MOST_SEED_PARTS = 64 };

/* MurmurHash3's finaliser, a one-to-one scrambling of 32 bits. */
static uint32_t mix(uint32_t x) {
    x = (x ^ x >> 16) * 2246822507U;
    x = (x ^ x >> 13) * 3266489909U;
    return x ^ x >> 16;
}

void scramble_command(call *c) {
    double count = number_in(c->inputs[0]), seed[MOST_SEED_PARTS];
    int parts = read_numbers(c->inputs[1], seed, MOST_SEED_PARTS);
    if (!are_whole(&count, 1, 0, 0x1p53) || parts < 0 || !are_whole(seed, parts, 0, 0x1p1023))
        run_fail(&c->run, "option", "the count and the seed must be whole, and not negative");

    /* The low words of the seed's parts, and then the high ones. */
    uint32_t key = 0;
    for (int i = 0; i < 2 * parts; i++) {
        double part = i < parts ? seed[i] : floor(seed[i - parts] / 0x1p32);
        key = mix(key + (uint32_t)fmod(part, 0x1p32) + 1);
    }
    double *keys = reserve_matrix(c, 0, (size_t)count, 1);
    for (size_t i = 0; i < (size_t)count; i++)
        keys[i] = mix(mix((uint32_t)(i + 1) + key) ^ key);
}
