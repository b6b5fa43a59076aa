/* Memory between two stretches that fault on any access. Needs _DEFAULT_SOURCE. */
#pragma once

#if defined(_WIN32)
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#else
#include <sys/mman.h>
#endif

#include "check.h"

/* Too wide for a stack frame to step over. */
enum { FENCE_BYTES = 1 << 20 };

/* `bytes` must be a whole number of pages. */
static inline char *allocate_fenced(size_t bytes) {
#if defined(_WIN32)
    char *memory = VirtualAlloc(NULL, bytes + 2 * FENCE_BYTES, MEM_RESERVE, PAGE_NOACCESS);
    CHECK(memory && VirtualAlloc(memory + FENCE_BYTES, bytes, MEM_COMMIT, PAGE_READWRITE),
          "cannot map memory");
#else
    char *memory = mmap(NULL, bytes + 2 * FENCE_BYTES, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(memory != MAP_FAILED, "cannot map memory");
    CHECK(mprotect(memory + FENCE_BYTES, bytes, PROT_READ | PROT_WRITE) == 0, "cannot open mapped memory");
#endif
    return memory + FENCE_BYTES;
}
