/* What the core asks of the operating system. Workers may use the last two only. */
#pragma once

#include <stddef.h>

/* The processors that this process may use, within its container's or job's limit. */
int usable_processors(void);

/* The same for bytes of memory; infinity where that is unknown. */
double usable_memory(void);

/* Asks for huge pages, which makes the first touch of a large buffer several times cheaper. */
void prefer_huge_pages(void *memory, size_t bytes);

/* A function of any library that the process has loaded, or NULL. */
typedef void (*any_function)(void);
any_function find_function(const char *name);
