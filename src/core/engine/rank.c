#include "rank.h"

#include "system/sizes.h"

double tail_energy(const spectrum *s, size_t first) {
    double sum = s->rest;
    for (size_t i = s->count; i > first; i--)
        sum += s->values[i - 1] * s->values[i - 1];
    return sum;
}

static size_t rank_by_share(const spectrum *s, double share, bool squared) {
    size_t significant = 0, rank = 0;
    double whole = 0;
    for (; significant < s->count && s->values[significant] > s->noise; significant++)
        whole += s->values[significant] * (squared ? s->values[significant] : 1);
    if (share >= 1)
        return significant;
    /* The slack keeps rounding from deciding an exact tie, such as half of equal values. */
    for (double sum = 0; rank < significant && sum < (share - 1e-13) * whole; rank++)
        sum += s->values[rank] * (squared ? s->values[rank] : 1);
    return rank;
}

/* Counts the noise as discarded too, so that the bound holds for the true values. */
static size_t rank_by_error(const spectrum *s, double allowed) {
    size_t rank = s->count;
    for (double discarded = s->noise * s->noise + s->rest; rank > 0; rank--) {
        discarded += s->values[rank - 1] * s->values[rank - 1];
        if (discarded > allowed)
            break;
    }
    return rank;
}

size_t choose_rank(const rank_rule *rule, const spectrum *s, double stream_energy) {
    size_t rank = s->count;
    if (rule->criterion == BY_ERROR)
        rank = rank_by_error(s, rule->amount * stream_energy);
    else if (rule->criterion != EXACTLY)
        rank = rank_by_share(s, rule->amount, rule->criterion == BY_SQUARES);
    return larger(smaller(rank, rule->most), 1);
}
