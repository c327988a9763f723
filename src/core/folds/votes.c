/* The vote of the k nearest samples. One list of neighbours serves every k. */
#include <string.h>

#include "neighbours.h"
#include "rules.h"

enum { FEWEST_LISTED = 12 }; /* a margin looks beyond the voters */

typedef struct {
    const whitened *fold;
    size_t point, listed;
    neighbour *list;
    double *tally; /* how many votes each neighbour's class has, once that one has voted */
    double *votes; /* for each class */
} ballot;

size_t votes_room(const trial_samples *s) {
    return floats_room(s) + 2 * metric_room(s) + queries_room(s) + 3 * s->features.rows +
           s->outputs + 64;
}

static void count_votes(const ballot *b, size_t k) {
    memset(b->votes, 0, b->fold->samples->outputs * sizeof *b->votes);
    for (size_t i = 0; i < k; i++)
        b->tally[i] = ++b->votes[class_of(b->fold, b->list[i].point)];
}

/* Leaves each class's votes. A tie goes to the class that stands first in the list. */
static size_t winner_of(const ballot *b, size_t k) {
    count_votes(b, k);
    size_t winner = class_of(b->fold, b->list[0].point);
    for (size_t i = 1; i < k; i++) {
        size_t own = class_of(b->fold, b->list[i].point);
        winner = b->votes[own] > b->votes[winner] ? own : winner;
    }
    return winner;
}

/* A vote of k is a race to (k + 1) / 2 neighbours, so compare the distances at which the right
 * class and its best rival get there. The last neighbour listed stands for any beyond it. */
static double margin_of(const ballot *b, size_t k) {
    size_t truth = class_of(b->fold, b->point), goal = (k + 1) / 2;
    double own = b->list[b->listed - 1].distance, rival = own;
    for (size_t i = b->listed; i-- > 0;) {
        if (b->tally[i] != (double)goal)
            continue;
        if (class_of(b->fold, b->list[i].point) == truth)
            own = b->list[i].distance;
        else
            rival = b->list[i].distance;
    }
    return relative_margin(own, rival, winner_of(b, smaller(k, b->listed)) == truth);
}

/* A little more for the winner keeps its way with ties. Fewer than k samples give no evidence. */
static void give_evidence(const ballot *b, const trial_rule *rule) {
    if (rule->k > b->listed)
        return;
    size_t winner = winner_of(b, rule->k);
    for (size_t c = 0; c < b->fold->samples->outputs; c++)
        b->votes[c] = log(b->votes[c] + 0.5);
    b->votes[winner] += 1e-6;
    write_evidence(b->fold, rule, b->point, b->votes);
}

/* 0 if no rule has this metric. */
static size_t count_listed(const whitened *w, const rule_list *list, bool by_angle) {
    size_t listed = 0;
    for (size_t i = 0; i < list->count; i++)
        if (list->rules[i]->by_angle == by_angle)
            listed = larger(listed, larger(list->rules[i]->k, FEWEST_LISTED));
    return smaller(listed, w->count);
}

static void vote(const metric *m, queries *q, const rule_list *list, ballot b) {
    b.listed = count_listed(b.fold, list, m->by_angle);
    if (b.listed == 0)
        return;
    list_neighbours(m, q, b.point, b.listed, b.list);
    count_votes(&b, b.listed);
    for (size_t i = 0; i < list->count; i++) {
        const trial_rule *rule = list->rules[i];
        if (rule->by_angle == m->by_angle && list->as_margins)
            *result_of(b.fold, rule, b.point, 0) = margin_of(&b, rule->k);
        else if (rule->by_angle == m->by_angle)
            give_evidence(&b, rule);
    }
}

void try_votes(const whitened *w, const rule_list *list, double *room) {
    float_points floats = to_floats(w, &room);
    metric lengths = make_metric(w, &floats, BY_LENGTH, &room);
    metric angles = make_metric(w, &floats, BY_ANGLE_AT_ZERO, &room);
    queries q = {.products = take_room(&room, queries_room(w->samples))};
    ballot b = {.fold = w};
    b.list = (neighbour *)(void *)take_room(&room, 2 * w->count);
    b.tally = take_room(&room, w->count);
    b.votes = take_room(&room, w->samples->outputs);

    for (b.point = w->count; b.point < w->count + w->held; b.point++) {
        vote(&lengths, &q, list, b);
        vote(&angles, &q, list, b);
    }
}
