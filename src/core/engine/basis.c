#include "basis.h"

#include "krylov.h"
#include "linalg/fortran.h"
#include "measure.h"
#include "system/machine.h"

enum { CHEAP_ROWS = 1024 }; /* a square this size costs less than a pass to count the samples */

static bool is_tall(const stream *s, const unfolding *u) {
    return columns_per_sample(u) * s->total < basis_rows(s, u);
}

/* Whether `total` is final. It is made so if that might spare a large square matrix. */
static bool count_if_needed(run *r, stream *s, const unfolding *u) {
    if (s->measured || stream_tally(r, s))
        return true;
    bool is_needed = unfolding_rows(u) > CHEAP_ROWS && is_tall(s, u);
    if (is_needed)
        stream_count(r, s);
    return is_needed;
}

static void gather(run *r, stream *s, const chain *c, int keep, solver how, scatter *scatters,
                   int count) {
    bool counted = false, all_grams = true;
    for (int i = 0; i < count && !counted; i++)
        counted = count_if_needed(r, s, &scatters[i].u);
    for (int i = 0; i < count; i++) {
        scatter_kind square = how == SOLVER_SVD ? SCATTER_TRIANGLE : SCATTER_GRAM;
        scatters[i].kind = counted && is_tall(s, &scatters[i].u) ? SCATTER_COLUMNS : square;
        all_grams = all_grams && scatters[i].kind == SCATTER_GRAM;
    }
    if (!s->measured && all_grams) {
        measure_stream(r, s, scatters, count);
        return;
    }
    if (!s->measured)
        measure_stream(r, s, NULL, 0);
    gather_scatters(r, s, c, keep, scatters, count, false);
}

/* Works on the bases that are still missing. Those that need the accurate route stay so. */
static void attempt(run *r, stream *s, const chain *c, int keep, solver how,
                    const basis_request *requests, int count, basis *bases) {
    scatter scatters[MAX_ORDER];
    int missing = 0;
    for (int i = 0; i < count; i++)
        if (bases[i].rank == 0)
            scatters[missing++] = (scatter){.u = requests[i].u};
    if (missing > 0)
        gather(r, s, c, keep, how, scatters, missing);

    for (int i = 0, next = 0; i < count; i++)
        if (bases[i].rank == 0) {
            bases[i] = solve_scatter(r, s, &scatters[next], &requests[i].rule, how);
            run_free(r, scatters[next++].values);
        }
}

/* Whether the direct routes would refuse: their matrix is past the BLAS integer or the memory. */
static bool is_too_large(run *r, const stream *s, const unfolding *u) {
    double rows = (double)unfolding_rows(u), columns = (double)columns_per_sample(u);
    double width = is_tall(s, u) ? columns * (double)s->total : rows;
    if (rows * width < 1e6)
        return false;
    double elements = rows * width + (is_tall(s, u) ? width * width : 0);
    double refusals = rows * (width + 8) > (double)BLAS_INT_MAX ||
                      r->bytes_held + elements * sizeof(double) > usable_memory();
    run_sum(r, &refusals, 1);
    return refusals > 0;
}

/* Several requests share the pass for their Gram matrices, so only a lone one gains by floats. */
static basis try_krylov(run *r, stream *s, const chain *c, int keep, solver how,
                        const basis_request *request, bool is_alone) {
    enum { FEWEST_ROWS = 128 };
    const basis none = {.rank = 0};
    bool has_rows = unfolding_rows(&request->u) >= FEWEST_ROWS;
    if (how == SOLVER_BOUND && has_rows && count_if_needed(r, s, &request->u))
        return find_within_bound(r, s, c, keep, request);
    if (!(how == SOLVER_KRYLOV || (how == SOLVER_AUTO && has_rows)) ||
        request->rule.most > SIZE_MAX / 64)
        return none;

    /* What pays depends on the count. For a source, the pass that measures it finds that too. */
    if (!count_if_needed(r, s, &request->u)) {
        if (how != SOLVER_KRYLOV || !has_rows)
            return none;
        measure_stream(r, s, NULL, 0);
    }
    if (has_rows && is_too_large(r, s, &request->u))
        return krylov_applies(s, request) ? find_by_krylov(r, s, c, keep, request, true) : none;
    if (how != SOLVER_KRYLOV)
        return none;
    if (has_rows && krylov_pays(s, c, request))
        return find_by_krylov(r, s, c, keep, request, false);
    return is_alone && float_gram_pays(s, request) ? find_by_float_gram(r, s, c, keep, request)
                                                   : none;
}

void find_bases(run *r, stream *s, const chain *c, int keep, solver how,
                const basis_request *requests, int count, basis *bases) {
    for (int i = 0; i < count; i++)
        bases[i] = try_krylov(r, s, c, keep, how, &requests[i], count == 1);

    if (how == SOLVER_KRYLOV)
        how = SOLVER_AUTO;
    if (how == SOLVER_BOUND)
        how = SOLVER_GRAM;
    attempt(r, s, c, keep, how, requests, count, bases);
    attempt(r, s, c, 0, SOLVER_SVD, requests, count, bases);
}

unfolding_root find_root(run *r, stream *s, const chain *c, int keep, solver how,
                         const unfolding *u, rank_criterion criterion) {
    basis_request all = {*u, {criterion == BY_ERROR ? BY_ERROR : EXACTLY, 0, SIZE_MAX}};
    basis b;
    find_bases(r, s, c, keep, how, &all, 1, &b);

    const double *values = b.spectrum.values;
    unfolding_root found = {zero_dense(r, b.vectors.kind, b.vectors.rows, b.spectrum.count),
                            values[0] > 0 ? b.spectrum.noise / values[0] : 0};
    write_dense(found.columns, b.vectors);
    for (size_t j = 0; j < b.rank; j++)
        scale_dense(some_columns(found.columns, j, 1), values[j]);
    drop_basis(r, b);
    return found;
}
