/* The limits of made-up containers and jobs, under a folder that stands for the root. */
#define _POSIX_C_SOURCE 200809L /* NOLINT: setenv */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "harness.h"
#include "system/job_limits.h"

#ifdef _WIN32
#include <direct.h>
#define mkdir(path, mode) _mkdir(path)
#define setenv(name, value, replace) _putenv_s(name, value)
#endif

static void put_file(const char *root, const char *name, const char *text) {
    char path[256];
    snprintf(path, sizeof path, "%s/%s", root, name);
    for (char *slash = strchr(path, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0777);
        *slash = '/';
    }
    FILE *file = fopen(path, "w");
    CHECK(file && fputs(text, file) >= 0 && fclose(file) == 0);
}

static bool limits_are(const char *root, double processors, double memory) {
    job_limits found = read_job_limits(root);
    return found.processors == processors && found.memory == memory;
}

static void set_slurm(const char *on_node, const char *of_task, const char *by_node,
                      const char *by_processor) {
    setenv("SLURM_CPUS_ON_NODE", on_node, 1);
    setenv("SLURM_CPUS_PER_TASK", of_task, 1);
    setenv("SLURM_MEM_PER_NODE", by_node, 1);
    setenv("SLURM_MEM_PER_CPU", by_processor, 1);
}

void test_limits(void) {
    set_slurm("", "", "", "");
    CHECK(limits_are("roots/none", HUGE_VAL, HUGE_VAL));

    /* Version 2: the tightest of a group and those above it. */
    put_file("roots/2", "proc/self/cgroup", "0::/job/step\n");
    put_file("roots/2", "sys/fs/cgroup/job/step/cpu.max", "150000 100000\n");
    put_file("roots/2", "sys/fs/cgroup/job/step/memory.max", "max\n");
    put_file("roots/2", "sys/fs/cgroup/job/cpu.max", "max 100000\n");
    put_file("roots/2", "sys/fs/cgroup/job/memory.max", "8589934592\n");
    put_file("roots/2", "sys/fs/cgroup/other/memory.max", "5\n");
    CHECK(limits_are("roots/2", 1.5, 8589934592.0));

    /* Version 1 in a container, which sees its own group at the top. */
    put_file("roots/1", "proc/self/cgroup", "7:memory:/docker/a\nrubbish\n3:cpu,cpuacct:/docker/a");
    put_file("roots/1", "sys/fs/cgroup/memory/memory.limit_in_bytes", "1000000\n");
    put_file("roots/1", "sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "50000\n");
    put_file("roots/1", "sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "200000\n");
    CHECK(limits_are("roots/1", 4, 1e6));
    put_file("roots/1", "proc/self/cgroup", "7:memory:/docker/a\n3:cpuacct,cpu:/docker/a");
    CHECK(limits_are("roots/1", 4, 1e6));
    put_file("roots/1", "sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "-1\n");
    CHECK(limits_are("roots/1", HUGE_VAL, 1e6));

    /* Slurm counts megabytes, and 0 is all that the node has. */
    set_slurm("8", "2", "", "100");
    CHECK(limits_are("roots/none", 2, 800 * 1048576.0));
    CHECK(limits_are("roots/2", 1.5, 800 * 1048576.0));
    set_slurm("8", "", "0", "");
    CHECK(limits_are("roots/none", 8, HUGE_VAL));
    set_slurm("", "", "", "");
}
