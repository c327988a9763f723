#define _GNU_SOURCE /* NOLINT: RTLD_DEFAULT and MADV_HUGEPAGE */
#include "platform.h"

#include <math.h>
#include <string.h>

#if defined(__unix__) || defined(__APPLE__)
#define HAVE_POSIX
#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

typedef void (*any_function)(void);

static any_function find_function(const char *name) {
    any_function function = NULL;
#ifdef HAVE_POSIX
    void *address = dlsym(RTLD_DEFAULT, name);
    memcpy(&function, &address, sizeof function);
#else
    (void)name;
#endif
    return function;
}

double physical_memory(void) {
    static double bytes = 0;
#ifdef HAVE_POSIX
    if (bytes == 0)
        bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
#endif
    return bytes > 0 ? bytes : HUGE_VAL;
}

void prefer_huge_pages(void *memory, size_t bytes) {
#ifdef MADV_HUGEPAGE
    const size_t huge_page = (size_t)2 << 20;
    size_t skip = (huge_page - (uintptr_t)memory % huge_page) % huge_page;
    if (bytes >= skip + huge_page)
        madvise((char *)memory + skip, (bytes - skip) / huge_page * huge_page, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)bytes;
#endif
}

/* OpenBLAS's own controls, looked up at run time so that any other BLAS will do as well. */
typedef struct {
    bool searched;
    int (*get_threads)(void);
    void (*set_threads)(int);
    bool lags;
} openblas_controls;

static const openblas_controls *openblas(void) {
    static openblas_controls found;
    if (!found.searched) {
        const char *(*core_name)(void) =
            (const char *(*)(void))find_function("openblas_get_corename");
        const char *core = core_name ? core_name() : "?";
        found.get_threads = (int (*)(void))find_function("openblas_get_num_threads");
        found.set_threads = (void (*)(int))find_function("openblas_set_num_threads");
        found.lags = strstr("Katmai Prescott Core2 Nehalem Barcelona Sandybridge", core) != NULL;
        found.searched = true;
    }
    return &found;
}

int swap_blas_threads(int count) {
    const openblas_controls *blas = openblas();
    if (count == 0 || !blas->get_threads || !blas->set_threads)
        return 0;
    int old = blas->get_threads();
    blas->set_threads(count);
    return old;
}

bool blas_lags_processor(void) { return openblas()->lags; }
