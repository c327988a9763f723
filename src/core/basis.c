#include "basis.h"

#include "measure.h"

enum { CHEAP_ROWS = 1024 }; /* a square this size costs less than a pass to count the samples */

static bool is_tall(const stream *s, const unfolding *u) {
    return columns_per_sample(u) * s->total < unfolding_rows(u);
}

/* Whether `total` is final. It is made so if that might spare a large square matrix. */
static bool count_if_needed(run *r, stream *s, const basis_request *requests, int count) {
    if (s->measured || stream_tally(r, s))
        return true;
    for (int i = 0; i < count; i++)
        if (unfolding_rows(&requests[i].u) > CHEAP_ROWS && is_tall(s, &requests[i].u)) {
            stream_count(r, s);
            return true;
        }
    return false;
}

static void gather(run *r, stream *s, const chain *c, int keep, solver how,
                   const basis_request *requests, int count, scatter *scatters) {
    bool counted = count_if_needed(r, s, requests, count), all_grams = true;
    for (int i = 0; i < count; i++) {
        scatter_kind square = how == SOLVER_SVD ? SCATTER_TRIANGLE : SCATTER_GRAM;
        scatters[i].u = requests[i].u;
        scatters[i].kind = counted && is_tall(s, &requests[i].u) ? SCATTER_COLUMNS : square;
        all_grams = all_grams && scatters[i].kind == SCATTER_GRAM;
    }
    if (!s->measured && all_grams) {
        measure_stream(r, s, scatters, count);
        return;
    }
    if (!s->measured)
        measure_stream(r, s, NULL, 0);
    gather_scatters(r, s, c, keep, scatters, count, NULL);
}

/* Returns a bit for each request that needs the accurate route. */
static uint64_t attempt(run *r, stream *s, const chain *c, int keep, solver how,
                        const basis_request *requests, int count, basis *bases) {
    scatter scatters[MAX_ORDER];
    uint64_t failed = 0;
    gather(r, s, c, keep, how, requests, count, scatters);
    for (int i = 0; i < count; i++) {
        if (!solve_scatter(r, s, &scatters[i], &requests[i].rule, how, &bases[i]))
            failed |= (uint64_t)1 << i;
        run_free(r, scatters[i].values);
    }
    return failed;
}

void find_bases(run *r, stream *s, const chain *c, int keep, solver how,
                const basis_request *requests, int count, basis *bases) {
    uint64_t failed = attempt(r, s, c, keep, how, requests, count, bases);
    if (failed == 0)
        return;
    basis_request again[MAX_ORDER];
    basis accurate[MAX_ORDER];
    int retries = 0;
    for (int i = 0; i < count; i++)
        if (failed >> i & 1)
            again[retries++] = requests[i];
    attempt(r, s, c, 0, SOLVER_SVD, again, retries, accurate);
    for (int i = 0, next = 0; i < count; i++)
        if (failed >> i & 1)
            bases[i] = accurate[next++];
}
