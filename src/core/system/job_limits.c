#include "job_limits.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATH_LENGTH = 4096 };

/* The number at this place in a text, counting from 0. "max", -1 and nothing all mean infinity. */
static double limit_in(const char *text, int place) {
    double number = 0;
    for (int i = 0; text && i <= place; i++) {
        char *end = NULL;
        number = strtod(text, &end);
        text = end;
    }
    return number > 0 ? number : HUGE_VAL;
}

static FILE *open_in(const char *folder, const char *name) {
    char path[PATH_LENGTH];
    int length = snprintf(path, sizeof path, "%s/%s", folder, name);
    return length < PATH_LENGTH ? fopen(path, "r") : NULL;
}

static double limit_in_file(const char *folder, const char *name, int place) {
    char line[128];
    FILE *file = open_in(folder, name);
    if (!file)
        return HUGE_VAL;
    double limit = limit_in(fgets(line, sizeof line, file), place);
    fclose(file);
    return limit;
}

static void apply_quota(job_limits *limits, double quota, double period) {
    if (isfinite(quota) && isfinite(period))
        limits->processors = fmin(limits->processors, quota / period);
}

/* The files of version 2, then those of version 1. */
static void apply_group(job_limits *limits, const char *folder) {
    apply_quota(limits, limit_in_file(folder, "cpu.max", 0), limit_in_file(folder, "cpu.max", 1));
    limits->memory = fmin(limits->memory, limit_in_file(folder, "memory.max", 0));
    apply_quota(limits, limit_in_file(folder, "cpu.cfs_quota_us", 0),
                limit_in_file(folder, "cpu.cfs_period_us", 0));
    limits->memory = fmin(limits->memory, limit_in_file(folder, "memory.limit_in_bytes", 0));
}

/* A group is bound by all above it. In a container, only the top one may be there to read. */
static void apply_ancestors(job_limits *limits, const char *root, const char *controllers,
                            const char *group) {
    char folder[PATH_LENGTH];
    for (int end = (int)strlen(group); end >= 0; end--)
        if ((group[end] == '/' || group[end] == '\0') &&
            snprintf(folder, sizeof folder, "%s/sys/fs/cgroup/%s%.*s", root, controllers, end,
                     group) < PATH_LENGTH)
            apply_group(limits, folder);
}

/* Each line is number:controllers:group. Version 2 names no controllers. */
static void apply_control_groups(job_limits *limits, const char *root) {
    char line[PATH_LENGTH];
    FILE *file = open_in(root, "proc/self/cgroup");
    if (!file)
        return;
    while (fgets(line, sizeof line, file)) {
        line[strcspn(line, "\r\n")] = '\0';
        char *controllers = strchr(line, ':');
        char *group = controllers ? strchr(controllers + 1, ':') : NULL;
        if (!group)
            continue;
        *group++ = '\0';
        apply_ancestors(limits, root, ++controllers, group);

        /* A folder need not name its controllers in the line's order, but each has a link to it. */
        if (strcmp(controllers, "cpuacct,cpu") == 0 || strcmp(controllers, "cpu,cpuacct") == 0) {
            apply_ancestors(limits, root, "cpu", group);
            apply_ancestors(limits, root, "cpu,cpuacct", group);
        }
    }
    fclose(file);
}

/* Not every cluster enforces its allocations with control groups. */
static void apply_slurm(job_limits *limits) {
    const double megabyte = 1024 * 1024;
    double on_node = limit_in(getenv("SLURM_CPUS_ON_NODE"), 0);
    double of_task = limit_in(getenv("SLURM_CPUS_PER_TASK"), 0);
    limits->processors = fmin(limits->processors, fmin(of_task, on_node));

    double by_node = limit_in(getenv("SLURM_MEM_PER_NODE"), 0);
    double by_processor = limit_in(getenv("SLURM_MEM_PER_CPU"), 0) * on_node;
    limits->memory = fmin(limits->memory, fmin(by_node, by_processor) * megabyte);
}

job_limits read_job_limits(const char *root) {
    job_limits limits = {HUGE_VAL, HUGE_VAL};
    apply_control_groups(&limits, root);
    apply_slurm(&limits);
    return limits;
}
