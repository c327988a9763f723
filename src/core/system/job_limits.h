/* What a container or a Slurm job allows this process. */
#pragma once

/* Infinity stands for no limit. A quota of processors may be a fraction. */
typedef struct {
    double processors, memory;
} job_limits;

/* Reads the process's control groups and Slurm's variables. `root` goes before /proc and /sys. */
job_limits read_job_limits(const char *root);
