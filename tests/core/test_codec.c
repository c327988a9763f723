/* The compressor: its bounds, released bytes, damaged bytes and failures on the way. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "codec/decode.h"
#include "compress/encode.h"
#include "harness.h"

enum { MOST_ENTRIES = 6000, MOST_BYTES = 8 * MOST_ENTRIES + 1000 };

typedef struct {
    shape array;
    element_type type;
    demand demand;
    block fill;
    double original[MOST_ENTRIES], restored[MOST_ENTRIES]; /* of that type */
    uint8_t bytes[MOST_BYTES];
    size_t count;
} job;

static void pack(run *r, void *state) {
    job *j = state;
    shape sample = j->array;
    batch all = {j->original, j->type, sample.sizes[--sample.order], 0};
    source from = array_source(&sample, &all);
    encoded result = encode(r, &from, &j->demand);
    j->count = result.header.count + result.chunks.count;
    CHECK(j->count <= MOST_BYTES);
    memcpy(j->bytes, result.header.bytes, result.header.count);
    memcpy(j->bytes + result.header.count, result.chunks.bytes, result.chunks.count);
}

/* From a copy of just that size, so that the sanitizer sees a read past its end. */
static void unpack(run *r, void *state) {
    job *j = state;
    uint8_t *bytes = run_allocate(r, j->count, 1);
    memcpy(bytes, j->bytes, j->count);
    packed_array *p = open_packed(r, bytes, j->count);
    const shape *array = &p->header.grid.array;
    if (element_count(array) > MOST_ENTRIES)
        run_fail(r, "memory", "too large for this test");
    decode(r, p, &(window){j->restored, p->header.type, whole_box(array), NULL});
}

static void make_job(job *j) {
    j->array.order = 1 + (int)random_size(3);
    for (int mode = 0; mode < j->array.order; mode++)
        j->array.sizes[mode] = random_size(j->array.order == 2 ? 70 : j->array.order == 3 ? 18 : 8);
    j->type = random_real() < 0 ? ELEMENT_DOUBLE : ELEMENT_INT16;
    double noise = 300 * random_real(), pitch = random_real();
    for (size_t i = 0; i < element_count(&j->array); i++) {
        double x = 1000 * sin(pitch * (double)i) + noise * random_real();
        if (j->type == ELEMENT_INT16)
            memcpy((char *)j->original + 2 * i, &(int16_t){(int16_t)x}, 2);
        else
            j->original[i] = noise > 200 && i % 9 == 0 ? NAN : x;
    }
    double amount = pow(10, -(double)random_size(7));
    j->demand =
        random_real() < 0 ? (demand){.tolerance = amount} : (demand){.max_error = 3000 * amount};

    /* A fill value of 0, whose bytes are the same in every type, amid the other values. */
    static const double zero = 0;
    j->fill = (block){.data = &zero, .type = j->type, .size = 1, .count = 1, .scale = 1};
    if (random_real() < 0) {
        j->demand.fill = &j->fill;
        memset(j->original, 0, element_count(&j->array) / 3 * element_size(j->type));
    }
}

static void check_bound(const job *j) {
    static double x[MOST_ENTRIES], y[MOST_ENTRIES];
    size_t count = element_count(&j->array);
    read_samples(
        &(block){.data = j->original, .type = j->type, .size = count, .count = 1, .scale = 1}, 0, 1,
        x);
    read_samples(
        &(block){.data = j->restored, .type = j->type, .size = count, .count = 1, .scale = 1}, 0, 1,
        y);
    double error = 0, energy = 0;
    for (size_t i = 0; i < count; i++) {
        CHECK(!isnan(x[i]) == !isnan(y[i]));
        CHECK(!j->demand.fill || (x[i] == 0) == (y[i] == 0));
        if (isnan(x[i]))
            continue;
        CHECK(j->demand.tolerance > 0 || fabs(x[i] - y[i]) <= j->demand.max_error);
        error += (x[i] - y[i]) * (x[i] - y[i]);
        energy += x[i] * x[i];
    }
    CHECK(j->demand.tolerance == 0 || sqrt(error) <= j->demand.tolerance * sqrt(energy));
}

/* The checksums are mended, so that the damage reaches the decoder. These arrays have one chunk. */
static void damage(job *j) {
    size_t header_end = 8 + (size_t)get_number(j->bytes + 4, 4), chunk = header_end + CHECKSUM_SIZE;
    for (size_t changes = random_size(3); changes > 0; changes--)
        j->bytes[7 + random_size(random_real() < 0 ? header_end - 8 : j->count - 8)] ^=
            (uint8_t)random_size(255);
    put_checksum(j->bytes, header_end);
    put_checksum(j->bytes + chunk, j->count - chunk - CHECKSUM_SIZE);
}

static void fail_in_turn(job *j, void (*work)(run *, void *), fault which) {
    for (long call = 0;; call += 1 + call / 16) {
        countdown[which] = call;
        const char *cause = attempt(work, j);
        bool struck = countdown[which] < 0;
        countdown[which] = -1;
        CHECK(strcmp(cause, !struck ? "" : which == POLL ? "interrupt" : "memory") == 0);
        if (!struck)
            return;
    }
}

/* Doubles of 24 x 20 x 9, packed on x86-64. Every processor must restore the same bits. */
static void check_released_bytes(job *j) {
    static const char released[] =
        "4d505a014c0000004800bf0be0fb6e6309de3fa059fd2d5ae67b1790e002035c82169450241422893148f7a6"
        "67660bf05e33a92e5c71e3d62f6c0b55f45aeed5ec21c4638b63300a0fb73727cdf103db18ae3317c93187ea"
        "09c37fedf8f3579bff260867f6df45b51bebf107d87f5ac421d05e81d7a90bb739d7ba19cd50abd4be9c";
    j->count = (sizeof released - 1) / 2;
    for (size_t i = 0; i < j->count; i++)
        j->bytes[i] = (uint8_t)strtol((char[]){released[2 * i], released[2 * i + 1], 0}, NULL, 16);
    CHECK(*attempt(unpack, j) == '\0');

    size_t size = sizeof(double) * 24 * 20 * 9;
    put_checksum((uint8_t *)j->restored, size);
    CHECK(get_number((uint8_t *)j->restored + size, CHECKSUM_SIZE) == 0xFE122EB3U);
}

void test_codec(void) {
    static job j, damaged;
    check_released_bytes(&j);
    for (int trial = 0; trial < 40; trial++) {
        make_job(&j);
        CHECK(*attempt(pack, &j) == '\0' && *attempt(unpack, &j) == '\0');
        check_bound(&j);
        for (int round = 0; round < 40; round++) {
            damaged = j;
            damage(&damaged);
            const char *cause = attempt(unpack, &damaged);
            CHECK(*cause == '\0' || strcmp(cause, "badFile") == 0 || strcmp(cause, "memory") == 0);
        }
    }
    for (fault which = MALLOC; which <= POLL; which++) {
        fail_in_turn(&j, pack, which);
        fail_in_turn(&j, unpack, which);
    }
}
