#include "trials.h"

#include "rules.h"

enum { MOST_FOLDS_AT_ONCE = 8, WORK_PER_LANE = 1 << 17, MOST_WORK_PER_POLL = 1 << 30 };

static const struct {
    void (*try_on)(const whitened *, const rule_list *, double *room);
    size_t (*room)(const trial_samples *);
} KINDS[] = {[RULE_MEANS] = {try_means, means_room},
             [RULE_VOTES] = {try_votes, votes_room},
             [RULE_GAUSSIAN] = {try_gaussian, gaussian_room},
             [RULE_GAPS] = {try_gaps, gaps_room}};

/* A job is one fold with one list of rules, and goes to whichever lane is free. */
typedef struct {
    const size_t *numbers;
    fold *folds;
    size_t fold_count;
    rule_list *lists;
    size_t list_count;
} round_of_jobs;

static bool whitens_alike(double a, double b) { return a < 1 ? a == b : !(b < 1); }

/* The rules of each shrinkage, in the order in which those first come, and then by kind. */
static size_t list_by_shrinkage(run *r, const trial_request *q, rule_list *lists) {
    const trial_rule **sorted = run_allocate(r, q->rule_count, sizeof(const trial_rule *));
    size_t count = 0;
    for (const trial_rule *rule = q->rules; rule < q->rules + q->rule_count; rule++) {
        bool is_listed = false;
        for (size_t i = 0; i < count; i++)
            is_listed |= whitens_alike(lists[i].rules[0]->shrinkage, rule->shrinkage);
        if (is_listed)
            continue;
        rule_list *list = &lists[count++];
        *list = (rule_list){sorted, 0, q->as_margins};
        for (rule_kind kind = 0; kind <= RULE_GAPS; kind++)
            for (const trial_rule *other = rule; other < q->rules + q->rule_count; other++)
                if (other->kind == kind && whitens_alike(rule->shrinkage, other->shrinkage))
                    sorted[list->count++] = other;
        sorted += list->count;
    }
    return count;
}

/* Kernels take long enough that a lane with no job may as well whiten for itself. */
static void split_for_idle_lanes(round_of_jobs *all, size_t fold_count, size_t lanes) {
    for (size_t i = 0; i < all->list_count && all->list_count * fold_count < lanes;) {
        rule_list *list = &all->lists[i];
        if (list->count < 2 || list->rules[list->count - 1]->kind != RULE_GAUSSIAN) {
            i++;
            continue;
        }
        size_t half = list->count / 2;
        list->count -= half;
        all->lists[all->list_count++] =
            (rule_list){list->rules + list->count, half, list->as_margins};
    }
}

static void prepare_fold(const void *state, size_t i, void *room) {
    const round_of_jobs *all = state;
    fill_fold(&all->folds[i], all->numbers[i], room);
}

static void do_job(const void *state, size_t job, void *room) {
    const round_of_jobs *all = state;
    const fold *f = &all->folds[job % all->fold_count];
    const rule_list *list = &all->lists[job / all->fold_count];
    if (f->count == 0 || f->held == 0)
        return;
    whitened w = whiten(f, list->rules[0]->shrinkage, room);
    for (size_t first = 0, end = 0; first < list->count; first = end) {
        rule_kind kind = list->rules[first]->kind;
        while (end < list->count && list->rules[end]->kind == kind)
            end++;
        rule_list alike = {list->rules + first, end - first, list->as_margins};
        KINDS[kind].try_on(&w, &alike, (double *)room + whiten_room(w.samples));
    }
}

void try_rules(run *r, const trial_samples *samples, const trial_request *q) {
    size_t room_size = fill_fold_work(samples);
    bool with_covariance = false;
    for (const trial_rule *rule = q->rules; rule < q->rules + q->rule_count; rule++) {
        room_size = larger(room_size, KINDS[rule->kind].room(samples));
        with_covariance |= rule->shrinkage < 1;
    }
    room_size = round_up(room_size + whiten_room(samples), 8);

    /* The jobs, and as many lanes as they repay. */
    double count = (double)samples->features.rows;
    double job_work = count * count * (double)(samples->width + 64);
    size_t lanes = job_work > WORK_PER_LANE ? (size_t)run_threads(r) : 1;
    size_t at_once = smaller(q->fold_count, MOST_FOLDS_AT_ONCE);
    if (job_work > MOST_WORK_PER_POLL)
        at_once = smaller(at_once, lanes);
    fold folds[MOST_FOLDS_AT_ONCE];
    round_of_jobs all = {.folds = folds,
                         .lists = run_allocate(r, q->rule_count, sizeof(rule_list))};
    all.list_count = list_by_shrinkage(r, q, all.lists);
    split_for_idle_lanes(&all, at_once, lanes);
    lanes = smaller(lanes, at_once * all.list_count);
    crew hands = {lanes, run_doubles(r, room_size, lanes), room_size * sizeof(double)};

    frame features = make_frame(r, samples);
    for (size_t i = 0; i < at_once; i++)
        all.folds[i] = make_fold(r, &features, with_covariance);
    for (size_t first = 0; first < q->fold_count; first += at_once) {
        all.numbers = q->numbers + first;
        all.fold_count = smaller(at_once, q->fold_count - first);
        size_t jobs = all.fold_count * all.list_count;
        run_items(r, hands, all.fold_count, jobs, prepare_fold, &all);
        run_items(r, hands, jobs, jobs, do_job, &all);
    }
}
