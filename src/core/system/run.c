#include "run.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "threads.h"

enum { CACHE_LINE = 64, MESSAGE_LENGTH = 2048 };

/* Stands just before the memory that is handed out. */
struct allocation {
    struct allocation *older, *newer;
    void *start;
    size_t bytes;
};

void run_close(run *r) {
    while (r->allocations)
        run_free(r, r->allocations + 1);
}

void run_fail(run *r, const char *cause, const char *format, ...) {
    char message[MESSAGE_LENGTH];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    r->host.raise(r, cause, message);
    __builtin_unreachable();
}

void run_report(run *r, const char *format, ...) {
    if (!r->host.report)
        return;
    char line[MESSAGE_LENGTH];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    r->host.report(r, line);
}

void run_poll(run *r) {
    if (r->host.poll)
        r->host.poll(r);
}

int run_threads(const run *r) { return r->alone ? 1 : thread_count(); }

void run_round(run *r, size_t lanes, void (*work)(const void *, int), const void *state) {
    blas_hold hold = hold_blas(true);
    run_lanes((int)lanes, work, state);
    release_blas(&hold);
    run_poll(r);
}

crew make_crew(run *r, size_t most, size_t room_size) {
    size_t lanes = smaller(most, (size_t)run_threads(r)), stride = round_up(room_size, 16);
    return (crew){lanes, run_zeros(r, stride, lanes), stride * sizeof(double)};
}

typedef struct {
    crew crew;
    item_work *work;
    const void *state;
    size_t end, at_once;
    atomic_size_t *next;
} item_round;

static void claim_items(const void *state, int lane) {
    const item_round all = *(const item_round *)state;
    void *room = (char *)all.crew.rooms + (size_t)lane * all.crew.room_bytes;
    for (size_t first; (first = atomic_fetch_add(all.next, all.at_once)) < all.end;)
        for (size_t item = first; item < smaller(first + all.at_once, all.end); item++)
            all.work(all.state, item, room);
}

/* Many items are claimed several at once, so that small ones do not wait for the counter. */
void run_items(run *r, crew c, size_t count, size_t per_poll, item_work *work, const void *state) {
    for (size_t first = 0; first < count; first += per_poll * c.lanes) {
        size_t now = smaller(per_poll * c.lanes, count - first);
        atomic_size_t next = first;
        item_round all = {c, work, state, first + now, now / (64 * c.lanes) + 1, &next};
        run_round(r, smaller(c.lanes, now), claim_items, &all);
    }
}

static bool could_hold(const run *r, double bytes) {
    return bytes < (double)(SIZE_MAX / 2) && r->bytes_held + bytes <= usable_memory();
}

void run_require_memory(run *r, double bytes) {
    if (!could_hold(r, bytes))
        run_fail(r, "memory", "this needs %.4g GB of memory, and this process may have %.4g GB",
                 (r->bytes_held + bytes) / 1e9, usable_memory() / 1e9);
}

/* A fresh page that is first read and then written is mapped twice, and the second time stops every
 * thread. That is what adding to a sum does. Huge pages are too few for it to matter, and they fill
 * all but the ends of a large block. */
static void touch_small_pages(volatile char *memory, size_t bytes) {
    const size_t page = 4096, ends = (size_t)2 << 20;
    for (size_t at = 0; at < bytes; at += page)
        if (at < ends || bytes - at <= ends)
            memory[at] = 0;
}

/* A large calloc touches no page, so each is cleared by the thread that first writes to it. */
static void *allocate(run *r, size_t count, size_t item_size, bool zeroed) {
    if (!could_hold(r, (double)count * (double)item_size))
        return NULL;
    size_t bytes = count * item_size;
    size_t padded = bytes + sizeof(struct allocation) + CACHE_LINE;
    char *start = zeroed ? calloc(padded, 1) : malloc(padded);
    if (!start)
        return NULL;
    char *memory = start + sizeof(struct allocation);
    memory += (CACHE_LINE - (uintptr_t)memory % CACHE_LINE) % CACHE_LINE;
    prefer_huge_pages(memory, bytes);
    if (zeroed)
        touch_small_pages(memory, bytes);

    struct allocation *entry = (struct allocation *)(void *)memory - 1;
    *entry = (struct allocation){.older = r->allocations, .start = start, .bytes = bytes};
    if (entry->older)
        entry->older->newer = entry;
    r->allocations = entry;
    r->bytes_held += (double)bytes;
    return memory;
}

static void *allocate_or_fail(run *r, size_t count, size_t item_size, bool zeroed) {
    double bytes = (double)count * (double)item_size;
    run_require_memory(r, bytes);
    void *memory = allocate(r, count, item_size, zeroed);
    if (!memory)
        run_fail(r, "memory", "this needs another %.4g GB of memory, which is not free",
                 bytes / 1e9);
    return memory;
}

void *run_try_allocate(run *r, size_t count, size_t item_size) {
    return allocate(r, count, item_size, false);
}

void *run_allocate(run *r, size_t count, size_t item_size) {
    return allocate_or_fail(r, count, item_size, false);
}

double *run_doubles(run *r, size_t rows, size_t columns) {
    run_require_memory(r, (double)rows * (double)columns * sizeof(double));
    return allocate_or_fail(r, rows * columns, sizeof(double), false);
}

double *run_zeros(run *r, size_t rows, size_t columns) {
    run_require_memory(r, (double)rows * (double)columns * sizeof(double));
    return allocate_or_fail(r, rows * columns, sizeof(double), true);
}

void run_free(run *r, void *memory) {
    if (!memory)
        return;
    struct allocation *entry = (struct allocation *)memory - 1;
    if (entry->older)
        entry->older->newer = entry->newer;
    if (entry == r->allocations)
        r->allocations = entry->older;
    else
        entry->newer->older = entry->older;
    r->bytes_held -= (double)entry->bytes;
    free(entry->start);
}

void run_free_from(run *r, void *memory) {
    while (r->allocations + 1 != memory)
        run_free(r, r->allocations + 1);
    run_free(r, memory);
}

void run_sum(run *r, double *values, size_t count) {
    if (r->other_processes > 0)
        r->host.sum(r, values, count);
}

void run_broadcast(run *r, int from, double *values, size_t count) {
    if (r->process != from)
        memset(values, 0, count * sizeof *values);
    run_sum(r, values, count);
}

double *run_gather(run *r, const double *values, size_t count) {
    size_t processes = (size_t)run_processes(r);
    double *all = run_zeros(r, count, processes);
    memcpy(all + count * (size_t)r->process, values, count * sizeof *values);
    run_sum(r, all, count * processes);
    return all;
}
